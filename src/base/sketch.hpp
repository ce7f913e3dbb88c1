#pragma once

#include <string>
#include <string_view>

#include "skulk/paths.hpp"

namespace skulk::sketch {

/// A plain enum, because colours are packed into patterns and index arrays.
enum Colour : unsigned { free, path, stretch, obstacle };

/// The colours as text, in their order.
constexpr std::string_view marks = ".o~#";

constexpr int longest_side = 256;
constexpr int most_megabytes = 4;

/// Fills up short rows, and throws unless the rest is as `Sketch` says and holds a path. `first_line` is that of row 0.
void tidy(Sketch& sketch, const Place& first_line);

}  // namespace skulk::sketch
