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
namespace {

bool is_letter_or_digit(char c) { return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

// A colour gets six small digits.
std::string in_usual_form(const std::string& written) {
    const bool is_colour =
        written.starts_with('#') && written.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
    if (is_colour && written.size() == 4)
        return lower_case(std::string{'#', written[1], written[1], written[2], written[2], written[3], written[3]});
    return is_colour ? lower_case(written) : replaced(written, emoji_selector, "");
}

}  // namespace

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

std::optional<char> mark_named(std::string_view name) {
    constexpr std::array<std::string_view, 3> words = {"start", "goal", "objective"};
    const int index = index_of(words, lower_case(name));
    return index != none ? std::optional("@!$"[index]) : terrain_named(name);
}

Legend::Legend(const std::vector<LegendEntry>& entries) {
    for (const LegendEntry& entry : entries) {
        const auto& [written, means] = entry;
        if (means != decoration && !is_typed_mark(means))
            fail_input(cat("the legend makes ", in_quotes(written), " neither terrain nor a mark"));
        meanings_[in_usual_form(written)] = means;
        // A row of symbols, such as all the corners of a box, stands for each of them.
        if (any_of(written, is_letter_or_digit)) continue;
        each_character(in_usual_form(written),
                       [&, mark = entry.means](const Character& each) { meanings_[std::string(each.bytes)] = mark; });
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
    return lower_case(word) == "decoration" ? formats::decoration : formats::mark_named(word);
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
