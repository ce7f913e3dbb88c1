// A title is told from a row by having a word in it. That takes care, since other games draw their walls with letters.

#include "formats/maps/text_layout.hpp"

#include <set>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/maps/scanner.hpp"
#include "formats/text/comments.hpp"

namespace skulk::formats {
namespace {

constexpr int most_text_lines = 2'000'000;

bool is_letter(unsigned code) {
    // From U+2000 to U+2FFF lie the symbols and box drawings that maps are made of, and from U+1F000 the emoji.
    const bool is_symbol = (code >= 0x2000 && code < 0x3000) || code >= 0x1F000;
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || (code >= 0xC0 && !is_symbol);
}

// A word has two different letters, and little that is terrain or stands in the legend.
bool is_word(std::string_view token, const Legend& legend) {
    while (!token.empty() && holds(std::string_view(R"(([{"'=)"), token.front())) token.remove_prefix(1);
    while (!token.empty() && holds(std::string_view(R"()]}"':,;!?=)"), token.back())) token.remove_suffix(1);
    if (token.ends_with('.')) token.remove_suffix(1);
    if (token.empty() || !is_letter(first_character(token).code)) return false;
    std::set<unsigned> letters;
    int balance = 0;
    each_character(token, [&](const Character& each) {
        const bool is_own_letter = is_letter(each.code) && !legend.has(each.bytes);
        if (is_own_letter) letters.insert(each.code | 0x20U);  // The bit makes x and X one letter.
        balance += is_own_letter ? 1 : each.code >= '0' && each.code <= '9' ? 0 : -1;
    });
    return letters.size() >= 2 && balance > 0;
}

bool has_word(std::string_view line, const Legend& legend) {
    for (line = trimmed(line); !line.empty();) {
        const std::string_view token = line.substr(0, line.find_first_of(" \t"));
        if (is_word(token, legend)) return true;
        line = trimmed(line.substr(token.size()));
    }
    return false;
}

// Reads "Floor 2", which may go on with a colon, a name or as in skulk's own "Floor 0 (cellar), from x=0 y=5".
std::optional<TextFloor> heading_in(const TextRow& row, bool& is_own) {
    const std::string words = lower_case(trimmed(row.text).substr(0, 200));
    Scanner scanner{words};
    scanner.take("\"");
    if (!scanner.take("floor")) return std::nullopt;
    scanner.rest = trimmed(scanner.rest);
    const std::optional<int> number = scanner.number();
    if (!number) return std::nullopt;
    if (!scanner.take(".0") && scanner.rest.starts_with('.') && scanner.rest.size() > 1 && scanner.rest[1] != ' ')
        return std::nullopt;
    TextFloor floor{{}, *number, row.line};
    if (scanner.take(" (ground)")) floor.storey = 0;
    if (scanner.take(" (cellar)")) floor.storey = -1;
    if (const auto storeys = scanner.take(" (cellar, ") || scanner.take(" (") ? scanner.number() : std::nullopt) {
        if (scanner.take(" up)")) floor.storey = *storeys;
        if (scanner.take(" down)")) floor.storey = -*storeys;
    }
    if (!scanner.take(", from x=")) return floor;
    is_own = true;
    floor.origin.x = std::max(0, scanner.number().value_or(0));
    if (scanner.take(" y=")) floor.origin.y = std::max(0, scanner.number().value_or(0));
    return floor;
}

// Whether a value of a CSV file is one cell: a character, a number or a name.
bool is_one_value(const std::string& value, const Legend& legend) {
    if (value.empty() || first_character(value).bytes.size() == value.size() || legend.has(value)) return true;
    const auto is_plain = [](char c) { return is_letter(static_cast<unsigned char>(c)) || (c >= '0' && c <= '9'); };
    return is_plain(value[value[0] == '-' ? 1 : 0]) && is_plain(value.back());
}

char separator_in(std::string_view row, const Legend& legend) {
    for (const char separator : {',', ';', '\t'}) {
        if (!holds(trimmed(row), separator) || legend.has({&separator, 1})) continue;
        if (all_of(values_in(row, separator), [&](const std::string& value) { return is_one_value(value, legend); }))
            return separator;
    }
    return 0;
}

class LayoutReader {
public:
    LayoutReader(const std::string& name, const Legend& legend) : name_(name), legend_(legend) {}

    TextLayout read(std::string_view text) && {
        if (std::count(text.begin(), text.end(), '\n') > most_text_lines)
            fail_input(cat("the text has more than the limit of ", most_text_lines, " lines"), {name_});
        split(lines_in(text));
        drop_blank_ends();
        drop_footer(layout_.floors.back().rows);
        drop_blank_ends();
        const int last =
            index_where(layout_.floors, [](const TextFloor& floor) { return floor.line > 0 && !floor.rows.empty(); });
        const std::vector<TextRow>& rows = layout_.floors[std::max(0, last)].rows;
        if (!layout_.is_own && !rows.empty()) layout_.separator = separator_in(rows.back().text, legend_);
        // All that stands above the first heading is a title.
        if (count(layout_.floors) > 1) {
            require_no_rows_above();
            layout_.floors.erase(layout_.floors.begin());
        } else {
            drop_title(layout_.floors[0].rows);
        }
        // In a table, a row has its separators even if it is empty.
        for (TextFloor& floor : layout_.floors)
            std::erase_if(floor.rows, [&](const TextRow& row) { return layout_.separator != 0 && row.text.empty(); });
        drop_blank_ends();
        if (all_of(layout_.floors, [](const TextFloor& floor) { return floor.rows.empty(); }))
            fail_input("there is no map here, but only words", {name_});
        require_no_words();
        put_floors_in_order();
        count_storeys();
        return std::move(layout_);
    }

private:
    void split(const std::vector<std::string_view>& lines) {
        layout_.floors.emplace_back();
        bool has_ended = false;
        for (int number = 1; number <= count(lines); ++number) {
            // A map that was copied from a page of Markdown may still have its fences.
            if (is_comment_line(lines[number - 1]) || lines[number - 1].starts_with("```")) continue;
            const TextRow row{without_comment(lines[number - 1]), number};
            const std::optional<TextFloor> heading = heading_in(row, layout_.is_own);
            if (has_ended) {
                if (heading || row.text == "MAP")
                    fail_input("a second map begins here, and a text holds only one", {name_, number});
                layout_.notes.push_back(row.text);
            } else if (heading) {
                if (count(layout_.floors) > limits::floors)
                    fail_input(cat("the map has more than the limit of ", limits::floors, " floors"), {name_, number});
                layout_.floors.push_back(*heading);
            } else if ((row.text == "Legend" && layout_.is_own) || row.text == "ENDMAP") {
                has_ended = true;
            } else if (row.text == "MAP" && count(layout_.floors) == 1) {
                layout_.floors[0].rows.clear();  // Dungeon Crawl's vaults stand between MAP and ENDMAP.
            } else if (!layout_.is_own || !holds(row.text, '[')) {  // In skulk's own ASCII, such lines list the rooms.
                layout_.floors.back().rows.push_back(row);
            }
        }
    }

    // A spreadsheet writes an empty row as its separators alone.
    [[nodiscard]] bool is_blank(const TextRow& row) const {
        return all_of(row.text, [&](char c) { return c == ' ' || c == layout_.separator; });
    }

    void drop_blank_ends() {
        for (TextFloor& floor : layout_.floors) {
            while (!floor.rows.empty() && is_blank(floor.rows.back())) floor.rows.pop_back();
        }
    }

    [[nodiscard]] bool is_title(std::string_view line) const {
        if (layout_.separator == 0) return has_word(line, legend_);
        if (line.starts_with("sep=")) return true;
        const std::vector<std::string> values = values_in(line, layout_.separator);
        const auto is_words = [&](const std::string& value) {
            return has_word(value, Legend({})) && !legend_.has(value) && !mark_named(value);
        };
        const auto is_filled = [](const std::string& value) { return !value.empty(); };
        // A row of names that the legend lacks is no title, and nor is one of numbers with a word among them.
        const bool has_phrase =
            any_of(values, [&](const std::string& value) { return is_words(value) && holds(value, ' '); });
        return any_of(values, is_words) && count_if(values, is_filled) <= (has_phrase ? 3 : 1);
    }

    // Blank lines above a map count as rows, but not those under a title.
    void drop_title(std::vector<TextRow>& rows) const {
        int first = 0;
        std::size_t title_width = 0;  // of the line before, if that is of the title
        for (int y = 0; y < count(rows); ++y) {
            const std::string_view line = rows[y].text;
            const bool is_underline =
                title_width > 0 && !line.empty() && !legend_.has("=") && !legend_.has("-") &&
                (line.find_first_not_of('=') == std::string_view::npos ||
                 (line.size() == title_width && line.find_first_not_of('-') == std::string_view::npos));
            title_width = is_title(line) ? line.size() : 0;
            if (title_width == 0 && !is_underline && !is_blank(rows[y])) break;
            if (title_width > 0 || first > 0) first = y + 1;
        }
        rows.erase(rows.begin(), rows.begin() + first);
    }

    // Whether a line is surely prose, as a row of letters without a blank need not be.
    [[nodiscard]] bool is_prose(const TextRow& row) const {
        return holds(trimmed(row.text), ' ') && has_word(row.text, legend_);
    }

    // Words under the map, after a blank line, are as a title.
    void drop_footer(std::vector<TextRow>& rows) const {
        int end = count(rows);
        for (int y = end - 1; y > 0 && (rows[y].text.empty() || has_word(rows[y].text, legend_)); --y) {
            if (rows[y].text.empty() &&
                any_of(std::span(rows).subspan(y), [&](const TextRow& row) { return is_prose(row); }))
                end = y;
        }
        rows.resize(end);
    }

    void require_no_words() const {
        for (const TextFloor& floor : layout_.separator == 0 ? layout_.floors : std::vector<TextFloor>{}) {
            const int row = index_where(floor.rows, [&](const TextRow& each) { return is_prose(each); });
            if (row == none) continue;
            fail_input(
                R"(these words stand among the map's rows; a floor begins with a line such as "Floor 1", and a comment with //)",
                {name_, floor.rows[row].line});
        }
    }

    // A floor that lacks its heading would otherwise be lost as part of the title.
    void require_no_rows_above() {
        std::vector<TextRow>& rows = layout_.floors[0].rows;
        drop_title(rows);
        const auto is_drawn = [&](const TextRow& row) { return !is_blank(row) && !is_title(row.text); };
        if (count_if(rows, is_drawn) >= 3) {
            fail_input(R"(these rows stand above the first "Floor" line; give them such a line of their own)",
                       {name_, rows[index_where(rows, is_drawn)].line});
        }
    }

    // One heading that gives its storey is enough for those that do not.
    void count_storeys() {
        std::vector<TextFloor>& floors = layout_.floors;
        const int told = index_where(floors, [](const TextFloor& floor) { return floor.storey.has_value(); });
        for (int i = 0; i < count(floors) && told != none; ++i)
            floors[i].storey = floors[i].storey.value_or(floors[told].storey.value_or(0) + i - told);
    }

    void put_floors_in_order() {
        std::vector<TextFloor>& floors = layout_.floors;
        std::stable_sort(floors.begin(), floors.end(),
                         [](const TextFloor& a, const TextFloor& b) { return a.number < b.number; });
        for (int i = 1; i < count(floors); ++i) {
            if (floors[i].number == floors[i - 1].number)
                fail_input(cat("there is a floor ", floors[i].number, " already"), {name_, floors[i].line});
            if (floors[i].number > floors[i - 1].number + 1)
                fail_input(cat("there is no floor ", floors[i].number - 1, " below this one"), {name_, floors[i].line});
        }
    }

    const std::string& name_;
    const Legend& legend_;
    TextLayout layout_;
};

}  // namespace

TextLayout layout_of_text(std::string_view text, const std::string& name, const Legend& legend) {
    return LayoutReader(name, legend).read(text);
}

std::vector<std::string> values_in(std::string_view row, char separator) {
    std::vector<std::string> values(1);
    bool is_quoted = false;
    for (std::size_t at = 0; at < row.size() && count(values) <= limits::longest_side + 1; ++at) {
        if (row[at] == separator && !is_quoted) {
            values.emplace_back();
        } else if (row[at] != '"') {
            values.back() += row[at];
        } else if (is_quoted && row.substr(at + 1).starts_with('"')) {
            values.back() += row[at];
            ++at;
        } else {
            is_quoted = !is_quoted;
        }
    }
    for (std::string& value : values) value = std::string(trimmed(value));
    // Tiled and others end each row with a separator.
    while (!values.empty() && values.back().empty()) values.pop_back();
    return values;
}

}  // namespace skulk::formats
