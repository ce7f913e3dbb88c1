#pragma once

// Turns the cells of a floor into polygons with holes, for the art gallery problem.

#include <vector>

#include "base/grid.hpp"
#include "level/sight.hpp"

namespace skulk::stealth {

/// The corners of a closed line, in thousandths of a cell, with the floor on the right of each edge.
using Ring = std::vector<Vector>;

/// One connected part of a floor, with a hole for each obstacle that stands free in it.
struct Outline {
    Ring outer;
    std::vector<Ring> holes;
};

/// Returns the outline of each connected part of the area's set cells. It runs a little inside the floor, so that no
/// two rings touch, even where obstacles meet at a corner.
std::vector<Outline> outline(const Area& floor);

}  // namespace skulk::stealth
