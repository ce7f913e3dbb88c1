#pragma once

// Chooses which of a prefab's exits each of a room's passages uses.

#include <vector>

#include "interior/prefab.hpp"

namespace skulk::grammar {

struct ExitAssignment {
    std::vector<int> exits;  // For each target, the index of its exit.
    long long cost = 0;      // About the total length of the ways to the targets, in quarters of a cell.
};

/// Gives each target an exit of its own, so that the ways to the targets are short and keep their order round the room,
/// and so need not cross. The exits must be clockwise, and at least as many as the targets. Both are in cells from the
/// corner of a prefab of this `size`.
ExitAssignment assign_exits(const std::vector<interior::Exit>& exits, Point size, const std::vector<Point>& targets);

}  // namespace skulk::grammar
