#pragma once

// Turns the path cells that the wave function collapse leaves into walks.

#include <vector>

#include "base/walk.hpp"
#include "level/bit_grid.hpp"

namespace skulk::paths {

/// Follows the set cells into loops and open lines. Lines go straight through a crossing, and end at any other
/// junction. A diagonal step that would graze a cell that is not `open` goes round it; a line with no way round is
/// dropped.
std::vector<Walk> trace(const BitGrid& cells, const BitGrid& open);

/// Whether a walk is a loop that encloses a cell that is not open.
bool goes_round_obstacle(const Walk& walk, const BitGrid& open);

}  // namespace skulk::paths
