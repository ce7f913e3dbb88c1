#pragma once

#include <vector>

#include "base/grid.hpp"
#include "level/sight.hpp"

namespace skulk::stealth {

/// Corners, in thousandths of a cell, with the floor on the right of each edge.
using Ring = std::vector<Vector>;

struct Outline {
    Ring outer;
    std::vector<Ring> holes;
};

/// The outline of each connected part of the area's set cells. It runs a little inside the floor, so that no two
/// rings touch, even where obstacles meet at a corner.
std::vector<Outline> outline(const Area& floor);

}  // namespace skulk::stealth
