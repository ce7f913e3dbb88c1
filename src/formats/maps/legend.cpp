// An entry is cut at its last "=", so that "==#" says what "=" is.

#include "formats/maps/legend.hpp"

#include "base/fail.hpp"
#include "base/files.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/markup.hpp"
#include "formats/text/comments.hpp"
#include "json/decode.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {

bool is_typed_mark(char character) {
    return terrain::known(character) || holds(std::string_view("@!$0?^"), character) ||
           (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

std::optional<char> terrain_named(std::string_view name) {
    const std::string word = replaced(lower_case(name), " ", "_");
    if (word == "door") return terrain::doorway;
    const int index = index_where(terrain::kinds, [&](const terrain::Kind& kind) { return kind.name == word; });
    return index == none ? std::nullopt : std::optional(terrain::kinds[index].character);
}

Legend::Legend(const std::vector<LegendEntry>& entries) {
    for (const auto& [written, means] : entries) {
        if (means != decoration && !is_typed_mark(means))
            fail_input(cat("the legend makes ", in_quotes(written), " neither terrain nor a mark"));
        const bool is_colour = written.size() == 7 && written[0] == '#';
        meanings_[is_colour ? lower_case(written) : written] = means;
    }
}

std::optional<char> Legend::find(std::string_view written) const {
    const auto found = meanings_.find(written);
    return found == meanings_.end() ? std::nullopt : std::optional(found->second);
}

std::string legend_option(std::string_view written, char means) {
    const char quote = holds(written, '\'') ? '"' : '\'';
    return cat("--legend ", quote, printable(cut_between_characters(written, 60)), '=', means, quote);
}

}  // namespace skulk::formats

namespace skulk {
namespace {

constexpr int most_legend_megabytes = 1;

// Blanks round either half of an entry do not count, unless the half is a blank itself.
std::string_view half_of_entry(std::string_view half) {
    return trimmed(half).empty() ? half.substr(0, 1) : trimmed(half);
}

std::optional<char> meaning_of(std::string_view word) {
    if (word.size() == 1) return formats::is_typed_mark(word[0]) ? std::optional(word[0]) : std::nullopt;
    constexpr std::array<std::string_view, 4> words = {"start", "goal", "objective", "decoration"};
    constexpr std::array<char, 4> marks = {'@', '!', '$', formats::decoration};
    const int index = index_of(words, lower_case(word));
    return index != none ? std::optional(marks[index]) : formats::terrain_named(word);
}

}  // namespace

LegendEntry read_legend_entry(std::string_view entry) {
    // The Windows shell leaves single quotes on, and so does a line that was copied from a command.
    if (entry.size() > 4 && (entry[0] == '\'' || entry[0] == '"') && entry.back() == entry[0])
        entry = entry.substr(1, entry.size() - 2);
    const std::size_t equals = entry.rfind('=');
    if (equals == std::string_view::npos || equals == 0)
        fail_input(cat("an entry of a legend has the form x=#, not ", in_quotes(entry)));
    const std::optional<char> means = meaning_of(half_of_entry(entry.substr(equals + 1)));
    if (!means) {
        fail_input(cat("the legend's entry ", in_quotes(entry), " must end in one of \"", terrain::all,
                       "\", a name such as wall or outside, a mark (@ ! $ 0 ? ^) or a letter"));
    }
    return {std::string(half_of_entry(entry.substr(0, equals))), *means};
}

std::vector<LegendEntry> read_legend(std::string_view bytes, std::string_view name) {
    require_size(bytes.size(), most_legend_megabytes, std::string(name));
    const std::string text = decode(bytes, std::string(name));
    std::vector<LegendEntry> entries;
    int number = 0;
    for (const std::string_view line : formats::lines_in(text)) {
        ++number;
        const std::string_view entry = formats::without_comment(line);
        if (entry.empty()) continue;
        try {
            // A blank at the end of a line is lost with the comment, so "x=" is the outside.
            entries.push_back(read_legend_entry(entry.ends_with('=') ? cat(entry, ' ') : std::string(entry)));
        } catch (const Error& error) {
            fail_input(error.cause(), {std::string(name), number});
        }
    }
    return entries;
}

}  // namespace skulk
