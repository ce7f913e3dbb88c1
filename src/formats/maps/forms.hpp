#pragma once

// The readers of the forms of map that are plain grids. Each throws `Error`, with `name` and the line. docs/maps.md
// describes the forms.

#include <string>
#include <string_view>

#include "formats/maps/legend.hpp"

namespace skulk::formats {

/// Whether a text has the header of a Moving AI map, at its top or under a title.
bool is_moving_ai(std::string_view text);
Level read_moving_ai(std::string_view text, const std::string& name, const Legend& legend);

/// Reads rows of characters or of separated values, and skulk's own ASCII.
Level read_text_map(std::string_view text, const std::string& name, const Legend& legend);

/// Reads a PNG picture with a pixel for each cell.
Level read_picture_map(std::string_view bytes, const std::string& name, const Legend& legend);

}  // namespace skulk::formats
