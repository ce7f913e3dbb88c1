#pragma once

// Shrinks a puzzle before the search, whose cost is exponential in the locks that are left.

#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// A smaller puzzle with the same verdict. Each of its regions is a group of the original's regions, within which the
/// player can always get from anywhere to anywhere and lose nothing. Only the links between groups, and those that
/// spend keys, are left.
struct Simplified {
    Puzzle puzzle;
    std::vector<int> group_of;  ///< For each original region, its region in `puzzle`.
    std::vector<bool>
        harmless;  ///< For each original link, whether it was removed and is safe to use within its group.
};

/// Merges regions until no more can be merged or the puzzle is two-way, which is cheap to search as it is.
Simplified simplify(const Puzzle& puzzle);

/// Returns, for each end, whether every way from the start to the region beyond it must enter through that end.
std::vector<bool> only_entrances(const Puzzle& puzzle);

}  // namespace skulk::proof
