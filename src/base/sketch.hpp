#pragma once

// The colours and limits of a sketch, which its readers and the path generator share. docs/paths.md describes sketches.

#include <string>
#include <string_view>

#include "skulk/paths.hpp"

namespace skulk::sketch {

/// What a cell of a sketch is. It is a plain enum, because colours are packed into patterns and index arrays.
enum Colour : unsigned { free, path, stretch, obstacle };

/// The character of each colour in a sketch's rows, indexed by `Colour`.
constexpr std::string_view marks = ".o~#";

constexpr int longest_side = 256;  // cells
constexpr int most_megabytes = 4;  // of a sketch's file

/// Makes spaces free cells, and pads short rows with them. Throws `Error` if the sketch is too large, has an unknown
/// character or has no path. `first_line` is where row 0 was written, for messages.
void tidy(Sketch& sketch, const Place& first_line);

}  // namespace skulk::sketch
