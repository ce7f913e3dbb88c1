#pragma once

#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// A smaller puzzle with the same verdict. Each of its regions is a group of the original's that a player can always
/// tour, from anywhere in it, at no loss. So only the locks between groups, and those that spend keys, are left.
struct Simplified {
    Puzzle puzzle;
    std::vector<int> group_of;   // for each original region
    std::vector<bool> harmless;  // for each original link: a tour may use it
};

Simplified simplify(const Puzzle& puzzle);

/// Which ends of links (2 * link + side) every way from the start to the region beyond them must take.
std::vector<bool> only_entrances(const Puzzle& puzzle);

}  // namespace skulk::proof
