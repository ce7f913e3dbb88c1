// Turns each character or value of a text's rows into a mark. Editors strip the blanks at the end of a line, so short
// rows are filled up with blanks.

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/maps/ascii_notes.hpp"
#include "formats/maps/forms.hpp"
#include "formats/maps/text_layout.hpp"
#include "formats/markup.hpp"
#include "json/json.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

// The marks that skulk's own ASCII has besides those which a designer may type.
constexpr std::string_view shown_marks = "(,\"&/=;'";

// A text without the escapes that colour it on a terminal.
std::string without_colours(std::string_view text) {
    std::string out;
    for (std::size_t at = text.find("\x1B["); at != std::string_view::npos; at = text.find("\x1B[")) {
        out += text.substr(0, at);
        text.remove_prefix(std::min(text.find_first_not_of("0123456789;", at + 2), text.size() - 1) + 1);
    }
    return out.append(text);
}

bool is_number(std::string_view value) {
    return value.find_first_not_of("+-.eE0123456789") == std::string_view::npos &&
           value.find_first_of("0123456789") != std::string_view::npos;
}

// A spreadsheet may write 1 as 1.0 or 1E+00.
std::string in_fewest_digits(const std::string& number) {
    if (number.find_first_of(".eE") == std::string::npos) return number;
    try {
        return cat(parse_json(number, "").value);
    } catch (const Error&) {
        return number;
    }
}

class TextGrid {
public:
    TextGrid(std::string_view text, const std::string& name, const Legend& legend)
        : name_(name), legend_(legend), layout_(layout_of_text(text, name, legend)) {
        for (int code = 1; code < count(ascii_); ++code) {
            const char c = static_cast<char>(code);
            const bool is_mark = is_typed_mark(c) || (layout_.is_own && holds(shown_marks, c));
            ascii_[code] = legend.find({&c, 1}).value_or(is_mark ? c : decoration);
        }
    }

    Level read() const {
        MarkedMap map{{}, [&](Cell cell) { return spot_of(cell); }};
        if (layout_.is_own) map.notes = read_ascii_notes(layout_.notes);
        Point size = map.notes ? map.notes->size : Point{};
        std::vector<std::vector<std::string>> floors;
        for (const TextFloor& floor : layout_.floors) {
            floors.emplace_back();
            for (const TextRow& row : floor.rows) {
                floors.back().push_back(marks_in(row, count(floors.back()) + 1));
                size = {std::max(size.x, floor.origin.x + count(floors.back().back())),
                        std::max(size.y, floor.origin.y + count(floors.back()))};
                require_map_size(size.x, size.y, count(layout_.floors), {name_, row.line});
            }
        }
        if (size.x == 0) fail_input("there is no map here; its rows are empty", {name_});
        map.level.width = size.x;
        map.level.height = size.y;
        map.has_storeys = layout_.floors[0].storey.has_value();
        for (int z = 0; z < count(floors); ++z) map.level.floors.push_back(joined(floors[z], layout_.floors[z], size));
        require_floor(map.level);
        return level_from_marks(std::move(map));
    }

private:
    [[nodiscard]] Floor joined(const std::vector<std::string>& rows, const TextFloor& floor, Point size) const {
        const std::size_t width = size.x;
        std::string cells(width * size.y, terrain::outside);
        const char blank = ascii_[' '] != decoration ? ascii_[' '] : terrain::outside;
        for (int y = 0; y < count(rows); ++y) {
            std::fill_n(&cells[(floor.origin.y + y) * width], width, blank);
            cells.replace((floor.origin.y + y) * width + floor.origin.x, rows[y].size(), rows[y]);
        }
        return {std::move(cells), floor.storey.value_or(0)};
    }

    // What stands at a cell, as it was written.
    [[nodiscard]] Spot spot_of(Cell cell) const {
        const TextFloor& floor = layout_.floors[cell.floor];
        const Point at = point_of(cell) - floor.origin;
        const TextRow& row = floor.rows.at(at.y);
        std::vector<std::string> written;
        if (layout_.separator != 0) {
            written = values_in(row.text, layout_.separator);
        } else {
            each_character(row.text, [&](const Character& each) { written.emplace_back(each.bytes); });
        }
        return {at.x >= 0 && at.x < count(written) ? written[at.x] : " ", {name_, row.line}, at.y + 1, at.x + 1};
    }

    [[nodiscard]] char mark_of_value(std::string value) const {
        if (value.empty()) return ascii_[' '];
        if (!legend_.has(value) && is_number(value)) value = in_fewest_digits(value);
        if (const std::optional<char> mark = legend_.find(value)) return *mark;
        // Tiled writes -1 where there is no tile. Any other number could mean anything.
        if (is_number(value)) return value == "-1" ? terrain::outside : decoration;
        if (value.size() == 1) return ascii_[static_cast<unsigned char>(value[0])];
        return mark_named(value).value_or(decoration);
    }

    // The map's other unknown characters, so that one run tells all that the legend needs.
    [[nodiscard]] std::string others_than(std::string_view first) const {
        std::string others;
        for (const TextFloor& floor : layout_.separator == 0 ? layout_.floors : std::vector<TextFloor>{}) {
            for (const TextRow& row : floor.rows) {
                each_character(row.text, [&](const Character& each) {
                    const bool is_known =
                        each.code < ascii_.size() ? ascii_[each.code] != decoration : legend_.has(each.bytes);
                    if (!is_known && each.bytes != first && others.size() < 40 &&
                        others.find(each.bytes) == std::string::npos)
                        others += each.bytes;
                });
            }
        }
        return others;
    }

    [[nodiscard]] std::string marks_in(const TextRow& row, int number) const {
        std::string marks;
        const auto add = [&](char mark, std::string_view written) {
            if (mark == decoration) {
                fail_unknown_spot({std::string(written), {name_, row.line}, number, count(marks) + 1},
                                  layout_.separator != 0 ? "unknown value " + in_quotes(written)
                                                         : unknown_character(written, "terrain"),
                                  others_than(written));
            }
            marks += mark;
        };
        if (layout_.separator != 0) {
            for (const std::string& value : values_in(row.text, layout_.separator)) add(mark_of_value(value), value);
            return marks;
        }
        each_character(row.text, [&](const Character& each) {
            add(each.code < ascii_.size() ? ascii_[each.code] : legend_.find(each.bytes).value_or(decoration),
                each.bytes);
        });
        return marks;
    }

    // Many games draw floor as blanks, which here are the outside. Some have dots too, as Sokoban has for its targets,
    // and then the start tells.
    void require_floor(const Level& marks) const {
        long long blanks = 0;
        bool has_floor = false;
        bool starts_on_blanks = false;
        for (int z = 0; z < count(marks.floors); ++z) {
            for (int y = 0; y < marks.height; ++y) {
                const std::string_view row = terrain::row(marks, z, y);
                has_floor = has_floor || any_of(row, terrain::is_bare);
                blanks += count_if(trimmed(row), [](char c) { return c == terrain::outside; }) -
                          count_if(row, terrain::walkable);
                const int x = index_of(row, '@');
                const auto is_floor = [&](Side side) { return terrain::walkable(marks.at(beside({x, y, z}, side))); };
                starts_on_blanks = starts_on_blanks || (x != none && count_if(compass, is_floor) == 0);
            }
        }
        if (blanks <= 0 || layout_.is_own || (has_floor && !starts_on_blanks)) return;
        fail_input(cat("this map's floor seems to be ", layout_.separator != 0 ? "empty values" : "blanks",
                       ", which skulk takes for the outside; draw it with dots, or add ", legend_option(" ", '.')),
                   {name_});
    }

    const std::string& name_;
    const Legend& legend_;
    TextLayout layout_;
    std::array<char, 128> ascii_{};  // The mark of each ASCII character, or `decoration` if it has none.
};

}  // namespace

Level read_text_map(std::string_view text, const std::string& name, const Legend& legend) {
    const std::string plain = replaced(without_colours(text), emoji_selector, "");
    return TextGrid(plain, name, legend).read();
}

}  // namespace skulk::formats
