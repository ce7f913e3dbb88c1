#pragma once

// The start graphs and the three rewrites of the cyclic method: extension, fork and cycle (Sedlák 2024, 2.3.2). Each
// works on one floor and on stairs, and always succeeds: where the exits that it needs are taken, it falls back on
// adding more rooms (3.2).

#include <array>

#include "base/random.hpp"
#include "cyclic/graph/grid_graph.hpp"
#include "cyclic/rule_keys.hpp"

namespace skulk::cyclic {

/// Makes the graph that the steps start from. With `stairs`, the goal lies on a second floor. One of `spare_rooms` then
/// keeps the goal out of the room with the stairs, and a second does so for the start of `two_floors`.
GridGraph start_graph(Start start, bool stairs, int spare_rooms, Random& random);

/// The two passages that an extension makes of one, in its direction.
struct Extension {
    int first = none;  // Keeps the old passage's id and its lock.
    int second = none;
};

/// Puts a new room at a passage's bend or midpoint. On stairs, the room gets a new floor.
Extension extend(GridGraph& graph, int passage);

/// Adds a dead end at a room, and returns the passage to it. If the room has no free exit, one of its passages is
/// extended, and the dead end leaves from the new room.
int fork(GridGraph& graph, int room, Random& random);

/// Adds a room on a new floor just above or below, and returns the stairs to it.
int fork_by_stairs(GridGraph& graph, int room, Random& random);

/// The passages of a new cycle.
struct Cycle {
    /// The old passage, or the piece of it that the side path runs beside.
    int kept = none;

    /// The side path's passages in order: three on stairs, and otherwise two.
    std::array<int, 3> parts{none, none, none};

    /// The pieces of the old passage that lie outside the cycle and lead to or from it, like the stem of a leaf. There
    /// are some only if the passage had to be extended to find free exits.
    std::array<int, 2> stems{none, none};
};

/// Adds a side path beside a passage, which must have no lock.
Cycle cycle(GridGraph& graph, int passage, Random& random);

}  // namespace skulk::cyclic
