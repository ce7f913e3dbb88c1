#pragma once

// The three rewrites of the cyclic method, on one floor and on stairs. Each always succeeds. Each takes the first
// case that fits, and where it has a choice of sides it opens toward free space.

#include "cyclic/graph/grid_graph.hpp"

namespace skulk::cyclic {

/// The start graph. With `stairs`, a flight is put before the goal; `spare_rooms`, up to two, then keep the start and
/// the goal out of the stairways.
GridGraph start_graph(Start start, bool stairs, int spare_rooms, Random& random);

struct Extension {
    int first = none;  // keeps the passage's id and its lock
    int second = none;
};

/// Puts a room at a passage's bend or midpoint; on stairs, on a new floor.
Extension extend(GridGraph& graph, int passage);

/// Adds a dead end, and returns the passage to it. A room with no free exit has a passage extended first.
int fork(GridGraph& graph, int room, Random& random);

/// Adds a room on a new floor just above or below, and returns the stairs to it.
int fork_by_stairs(GridGraph& graph, int room, Random& random);

struct Cycle {
    int kept = none;                             // the piece of the passage that the side path runs beside
    std::array<int, 3> parts{none, none, none};  // the side path; only on stairs has it three passages
    std::array<int, 2> stems{none, none};        // pieces that a fallback left before or after both
};

/// Adds a second way beside a passage that has no lock.
Cycle cycle(GridGraph& graph, int passage, Random& random);

}  // namespace skulk::cyclic
