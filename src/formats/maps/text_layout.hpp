#pragma once

// Tells apart the lines of a text map: its title, the headings of its floors, their rows, and the notes below them.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/geometry.hpp"
#include "formats/maps/legend.hpp"

namespace skulk::formats {

struct TextRow {
    std::string_view text;  ///< Without its comment and the blanks at its end.
    int line = 0;
};

struct TextFloor {
    std::vector<TextRow> rows;  ///< The last is not blank.
    int number = 0;             ///< As its heading has it.
    int line = 0;               ///< Of its heading.
    std::optional<int> storey;  ///< All floors have one, or none has.
    Point origin;               ///< The cell of its first character.
};

struct TextLayout {
    std::vector<TextFloor> floors;  ///< The lowest first.
    char separator = 0;             ///< Between the values of a CSV file, or 0 if each character is a cell.
    bool is_own = false;            ///< Whether it is skulk's own ASCII.
    std::vector<std::string_view> notes;
};

/// The result points into the text. Throws `Error` if there are no rows, or if the floors' numbers skip or repeat one.
TextLayout layout_of_text(std::string_view text, const std::string& name, const Legend& legend);

/// The values in a row of a CSV file, without their quotes and the blanks round them.
std::vector<std::string> values_in(std::string_view row, char separator);

}  // namespace skulk::formats
