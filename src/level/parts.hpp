#pragma once

// Describes a room of any shape by boxes.

#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// Boxes that together hold exactly these cells, each cell once. The first is the largest that fits, which is where
/// pictures write a room's name. There must be at least one cell.
std::vector<Box> parts_covering(const std::vector<Point>& cells);

/// The box round some parts and their walls, within a level.
Box box_with_walls(const std::vector<Box>& parts, const Level& level);

}  // namespace skulk
