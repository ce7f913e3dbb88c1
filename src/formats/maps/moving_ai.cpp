// Reads a Moving AI map (Sturtevant 2012): a header with its size, and then its rows.

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/maps/forms.hpp"
#include "formats/maps/marked_map.hpp"
#include "formats/text/comments.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

constexpr std::size_t longest_preamble = 65'536;  // bytes of title and comments

// The offset of the header's first line, or `npos`. Under a title, only "type octile" begins one.
std::size_t start_of_header(std::string_view text) {
    bool is_first = true;
    for (const std::string_view line : lines_in(text.substr(0, longest_preamble))) {
        const std::string words = lower_case(trimmed(line.substr(0, line.find("//"))));
        if (words.empty()) continue;
        const std::string key = words.substr(0, words.find_first_of(" \t"));
        const std::string_view value = trimmed(std::string_view(words).substr(key.size()));
        const bool is_key = key == "type" || key == "width" || key == "height";
        if ((is_first && is_key && !holds(value, ' ')) || (key == "type" && value == "octile"))
            return line.data() - text.data();
        is_first = false;
    }
    return std::string_view::npos;
}

class MovingAiReader {
public:
    MovingAiReader(std::string_view text, const std::string& name, const Legend& legend)
        : name_(name),
          legend_(legend),
          rest_(text.substr(start_of_header(text))),
          line_(static_cast<int>(std::count(text.begin(), text.end() - count(rest_), '\n'))) {}

    Level read() && {
        read_header();
        level_.floors.emplace_back();
        std::vector<std::pair<std::string_view, int>> rows;  // each with its line
        while (const auto line = next_line()) {
            if (trimmed(*line).empty()) continue;
            rows.emplace_back(trimmed(*line), line_);
            if (count(rows) > level_.height) fail(cat("the map has more rows than its height of ", level_.height));
            read_row(rows.back().first, count(rows));
        }
        if (count(rows) < level_.height)
            fail(cat("the map has ", counted(count(rows), "row"), ", but its height is ", level_.height));
        const auto spot_of = [&](Cell cell) {
            return Spot{{rows[cell.y].first[cell.x]}, {name_, rows[cell.y].second}, cell.y + 1, cell.x + 1};
        };
        return level_from_marks({std::move(level_), spot_of});
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { fail_input(cause, {name_, line_}); }

    // The next line that is more than a comment, without its comment. Returns nothing at the end of the text.
    std::optional<std::string_view> next_line() {
        while (!rest_.empty()) {
            const std::string_view line = rest_.substr(0, rest_.find('\n'));
            rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
            ++line_;
            if (!is_comment_line(line)) return without_comment(line);
        }
        return std::nullopt;
    }

    // Reads the header, up to the line "map". It takes any letter case, and "3.0" for 3.
    void read_header() {
        for (;;) {
            const auto line = next_line();
            if (!line) fail("the header does not end with the line \"map\"");
            // The header is no drawing, so a comment there needs no blank before it.
            const std::string text = lower_case(trimmed(line->substr(0, line->find("//"))));
            const std::string key = text.substr(0, text.find_first_of(" \t"));
            const std::string_view value = trimmed(std::string_view(text).substr(key.size()));
            if (key == "map") break;
            if (key == "type" && value != "octile")
                fail(cat("the map's type is ", in_quotes(value), "; only \"octile\" can be read"));
            if (key == "type" || key.empty()) continue;
            if (key != "width" && key != "height")
                fail(cat("expected type, height, width or map, not ", in_quotes(key)));
            int& size = key == "width" ? level_.width : level_.height;
            const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), size);
            const std::string_view rest = value.substr(end - value.data());
            const bool whole = rest.empty() || (rest[0] == '.' && rest.find_first_not_of('0', 1) == std::string::npos);
            if (error != std::errc() || !whole || size < 1) {
                const bool quoted = value.starts_with('"') || value.starts_with("\xE2\x80\x9C");
                fail(cat("the ", key, " must be a whole number from 1 to ", limits::longest_side, ", not ",
                         in_quotes(value), quoted ? "; write it without quotes" : ""));
            }
        }
        if (level_.width == 0 || level_.height == 0)
            fail(cat("the header has no ", level_.width == 0 ? "width" : "height"));
        require_map_size(level_.width, level_.height, 1, {name_, line_});
    }

    void read_row(std::string_view row, int number) {
        // Each of the format's characters, in lower case, becomes the terrain at the same index.
        constexpr std::string_view theirs = ".gs@otw";
        constexpr std::array ours = {terrain::floor, terrain::floor, terrain::floor, terrain::wall,
                                     terrain::wall,  terrain::cover, terrain::water};
        const std::string lower = lower_case(row);
        for (int x = 0; x < count(row); ++x) {
            const int index = index_of(theirs, lower[x]);
            const char mark = legend_.find(row.substr(x, 1)).value_or(index != none ? ours[index] : decoration);
            if (mark == decoration) {
                fail_unknown_spot({std::string(first_character(row.substr(x)).bytes), {name_, line_}, number, x + 1},
                                  "a Moving AI map has . G S @ O T and W, but there is " +
                                      unknown_character(row.substr(x), "terrain"));
            }
            level_.floors[0].cells += mark;
        }
        if (count(row) != level_.width)
            fail(cat("the row has ", counted(count(row), "cell"), ", but the width is ", level_.width));
    }

    const std::string& name_;
    const Legend& legend_;
    std::string_view rest_;  // The part of the text that has not been read.
    int line_;               // The number of the last line read.
    Level level_;
};

}  // namespace

bool is_moving_ai(std::string_view text) { return start_of_header(text) != std::string_view::npos; }

Level read_moving_ai(std::string_view text, const std::string& name, const Legend& legend) {
    return MovingAiReader(text, name, legend).read();
}

}  // namespace skulk::formats
