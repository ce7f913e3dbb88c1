#pragma once

// From a method's bare walls to a map with everything that its mission holds.

#include <vector>

#include "level/posts.hpp"
#include "mission/mission.hpp"

namespace skulk::interior {

/// A row of cells that a lock can fill.
struct Doorway {
    std::vector<Cell> cells;
    Cell step;  // beside it, inside the room
};

/// A level with its walls, rooms and passages, and the places that they offer.
struct Shell {
    Level level;
    Posts posts;
    std::vector<std::vector<Point>> free_cells;  // for each room
    std::vector<Doorway> doorways;               // by passage; read only where it has a lock, at its `from` end
};

/// Puts the start, the goal and the mission's locks, items and hazards on cells, and its observers in the posts.
/// Throws if a room has no space for what it must hold.
void furnish(Shell& shell, const mission::Mission& mission, const rules::RuleSet& rules, Random& random);

struct Map {
    Level level;
    Posts posts;
};

}  // namespace skulk::interior
