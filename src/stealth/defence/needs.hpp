#pragma once

// The places that a level's observers must watch before any other: the prize and the ways in.

#include <vector>

#include "skulk/level.hpp"

namespace skulk::stealth {

/// A place is watched if some observer ever sees one of its cells.
struct Need {
    std::vector<Cell> cells;
    bool is_prize = false;

    /// For a prize, the steps of its room's doors. They will do if the room is too small to watch the prize itself.
    std::vector<Cell> approach;
};

/// Returns the prize, which is the required objectives or else the goal. Then come the ways from the grounds into a
/// building that take no key or switch, the widest first.
std::vector<Need> needs_of(const Level& level);

}  // namespace skulk::stealth
