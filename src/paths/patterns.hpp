#pragma once

#include <cstdint>
#include <map>

#include "base/geometry.hpp"
#include "base/sketch.hpp"

namespace skulk::paths {

/// Nine cells in reading order, two bits to each.
using Pattern = std::uint32_t;

constexpr Box window{-1, -1, 3, 3};

constexpr unsigned shift_of(Point offset) { return static_cast<unsigned>(2 * (3 * offset.y + offset.x + 4)); }
constexpr sketch::Colour colour_at(Pattern pattern, Point offset) {
    return static_cast<sketch::Colour>(pattern >> shift_of(offset) & 3U);
}

/// Stretch space or free space, whichever the sketch has more of beside its obstacles.
sketch::Colour colour_beside_obstacles(const Sketch& drawn);

/// Each pattern of a sketch, with its weight. With masks, none holds an obstacle.
std::map<Pattern, int> patterns_of(const Sketch& drawn, const PathOptions& options);

}  // namespace skulk::paths
