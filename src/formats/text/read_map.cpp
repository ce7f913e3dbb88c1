// Reads a designer's own map: a Moving AI map (Sturtevant 2012), or rows of our terrain characters.

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/text/comments.hpp"
#include "json/decode.hpp"
#include "level/terrain.hpp"
#include "skulk/read.hpp"

namespace skulk {
namespace {

// The offset at which the text begins, past blank lines and lines of comment; `npos` if it has nothing else.
std::size_t first_content(std::string_view text) {
    std::size_t at = text.find_first_not_of(" \t\n");
    while (at != std::string_view::npos && text.substr(at).starts_with("//")) {
        at = text.find_first_not_of(" \t\n", text.find('\n', at));
    }
    return at;
}

class MapReader {
public:
    MapReader(std::string text, std::string name) : text_(std::move(text)), name_(std::move(name)), rest_(text_) {}

    Level read() {
        level_.start = {-1, -1, 0};
        level_.goal = level_.start;
        level_.floors.emplace_back();
        const std::size_t first = first_content(text_);
        if (first == std::string::npos) fail_input("there is no map here; the file is empty", {name_});
        const std::string word = lower_case(std::string_view(text_).substr(first, 6));
        if (word.starts_with("type") || word.starts_with("width") || word == "height") {
            read_moving_ai();
        } else {
            read_terrain();
        }
        return std::move(level_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { fail_input(cause, {name_, line_}); }

    // The next line that is more than a comment, without its comment. Returns nothing at the end of the text.
    std::optional<std::string_view> next_line() {
        while (!rest_.empty()) {
            const std::string_view line = rest_.substr(0, rest_.find('\n'));
            rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
            ++line_;
            if (!formats::is_comment_line(line)) return formats::without_comment(line);
        }
        return std::nullopt;
    }

    void check_size() const {
        if (std::max(level_.width, level_.height) > limits::longest_side ||
            static_cast<long long>(level_.width) * level_.height > terrain::most_cells) {
            fail(cat("the map is larger than the limit of ", terrain::most_cells, " cells, or ", limits::longest_side,
                     " along a side"));
        }
    }

    // Reads a Moving AI map's header, up to the line "map". It takes any letter case, and "3.0" for 3.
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
        check_size();
    }

    void read_moving_ai() {
        // Each of the format's characters, in lower case, becomes the terrain at the same index.
        constexpr std::string_view theirs = ".gs@otw";
        constexpr std::array ours = {terrain::floor, terrain::floor, terrain::floor, terrain::wall,
                                     terrain::wall,  terrain::cover, terrain::water};
        read_header();
        int rows = 0;
        while (const auto line = next_line()) {
            const std::string row = lower_case(trimmed(*line));
            if (row.empty()) continue;
            if (++rows > level_.height) fail(cat("the map has more rows than its height of ", level_.height));
            for (int x = 0; x < count(row); ++x) {
                if (!holds(theirs, row[x]))
                    fail(cat(unknown_character(trimmed(*line).substr(x), "terrain"), " at x=", x,
                             "; a Moving AI map has . G S @ O T and W"));
                level_.floors[0].cells += ours[index_of(theirs, row[x])];
            }
            if (count(row) != level_.width)
                fail(cat("the row has ", counted(count(row), "cell"), ", but the width is ", level_.width));
        }
        if (rows < level_.height)
            fail(cat("the map has ", counted(rows, "row"), ", but its height is ", level_.height));
    }

    // Reads rows of our own terrain. Editors strip trailing spaces, so short rows are filled up with the outside.
    void read_terrain() {
        std::vector<std::string> rows;
        for (int y = 0; const auto line = next_line(); ++y) {
            const std::string_view cells = *line;
            if (cells.empty()) continue;  // A blank line is a row only if another row follows.
            level_.width = std::max(level_.width, count(cells));
            level_.height = y + 1;
            check_size();
            rows.resize(y);
            std::string& row = rows.emplace_back(cells);
            for (int x = 0; x < count(row); ++x) {
                if (row[x] == '@' || row[x] == '!') {
                    Cell& place = row[x] == '@' ? level_.start : level_.goal;
                    if (place.x >= 0)
                        fail(cat("a second ", row[x], "; @ marks the start and ! the goal, and a wall is #"));
                    place = {x, y, 0};
                    row[x] = terrain::floor;
                }
                if (!terrain::known(row[x]))
                    fail(cat(unknown_character(cells.substr(x), "terrain"), " at x=", x, "; the characters are \"",
                             terrain::all, "\", @ and !"));
            }
        }
        for (std::string& row : rows) {
            row.resize(level_.width, terrain::outside);
            level_.floors[0].cells += row;
        }
    }

    std::string text_;
    std::string name_;
    std::string_view rest_;  // The part of `text_` that has not been read.
    int line_ = 0;           // The number of the last line read.
    Level level_;
};

}  // namespace

Level read_map(std::string_view bytes, std::string_view name) {
    std::string text = decode(bytes, std::string(name));
    const std::size_t first = first_content(text);
    // Only JSON can begin with a brace or a block comment.
    if (first != std::string::npos && (text[first] == '{' || text.compare(first, 2, "/*") == 0))
        return read_level(Document{std::move(text), {std::string(name), 1}});
    return MapReader(std::move(text), std::string(name)).read();
}

}  // namespace skulk
