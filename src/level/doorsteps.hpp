#pragma once

// Finds the side from which a lock is approached, for maps that draw a lock and do not say.

#include <vector>

#include "skulk/level.hpp"

namespace skulk {

/// Whether a row of cells has walkable cells all along both its sides, and none at its two ends.
bool fills_doorway(const Level& level, const std::vector<Cell>& row);

/// For each of the level's locks, the cell beside its first on the side that is nearer to the start, with no regard for
/// any lock. A lock that the start does not lead to gets the north or the west.
std::vector<Cell> doorsteps_of_locks(const Level& level);

}  // namespace skulk
