#pragma once

#include <vector>

#include "base/walk.hpp"
#include "level/bit_grid.hpp"

namespace skulk::paths {

/// Follows path cells into loops and open lines. Lines go straight through a crossing, and end at any other junction.
/// A diagonal step that would graze what is not `open` goes round it; a line with no way round is dropped.
std::vector<Walk> trace(const BitGrid& cells, const BitGrid& open);

/// Whether a loop has a cell inside it that is not open.
bool goes_round_obstacle(const Walk& walk, const BitGrid& open);

}  // namespace skulk::paths
