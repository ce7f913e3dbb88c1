#pragma once

// The plan of one floor of a level.

#include "formats/picture/symbols.hpp"

namespace skulk::formats {

/// Draws a floor, cut to the cells that are not outside. Unless it is `detailed`, it has no room labels, cones, routes,
/// run or hazards.
Scene plan_of(const Level& level, const KeyMarks& keys, int floor, bool detailed);

}  // namespace skulk::formats
