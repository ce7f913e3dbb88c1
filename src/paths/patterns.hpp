#pragma once

// Cuts a sketch into the patterns of 3 x 3 cells from which the wave function collapse builds its result.

#include <cstdint>
#include <map>

#include "base/geometry.hpp"
#include "base/sketch.hpp"

namespace skulk::paths {

/// The colours of 3 x 3 cells in reading order, two bits to each, from the lowest bits up.
using Pattern = std::uint32_t;

/// The offsets of a pattern's cells from its middle.
constexpr Box window{-1, -1, 3, 3};

/// Returns the position in a `Pattern` of the two bits for an offset.
constexpr unsigned shift_of(Point offset) { return static_cast<unsigned>(2 * (3 * offset.y + offset.x + 4)); }
constexpr sketch::Colour colour_at(Pattern pattern, Point offset) {
    return static_cast<sketch::Colour>(pattern >> shift_of(offset) & 3U);
}

/// Returns the colour that surrounds the sketch's obstacles. That is stretch space if any touches an obstacle, or if
/// the sketch has some and no free space touches one. Otherwise it is free space.
sketch::Colour colour_beside_obstacles(const Sketch& drawn);

/// Returns each pattern of a sketch, in the symmetries that the options allow, with a weight of at least 1 for how
/// often it occurs. With masks, no pattern holds an obstacle.
std::map<Pattern, int> patterns_of(const Sketch& drawn, const PathOptions& options);

}  // namespace skulk::paths
