#pragma once

// Fisk's answer to the art gallery problem, for a polygon with holes (Xu, Tremblay and Verbrugge 2014): join the holes
// to the outer wall by channels, triangulate, colour the corners so that each triangle has all three colours, and put
// a camera on each corner of the rarest. For n corners and h holes that is at most (n + 2h) / 3 cameras.

#include <array>
#include <vector>

#include "stealth/posting/outline.hpp"

namespace skulk::stealth {

/// A corner of the floor's outline, where a camera could hang.
struct Corner {
    Vector at;               // in thousandths of a cell
    int facing = 0;          // degrees; into the floor, halfway between the corner's two walls
    bool is_reflex = false;  // whether the floor spans 270 degrees round it, as at a pillar, and not 90
};

/// Returns the corners of each colour, the rarest colour first. The corners of any one colour see the whole polygon.
std::array<std::vector<Corner>, 3> colour_corners(const Outline& polygon);

}  // namespace skulk::stealth
