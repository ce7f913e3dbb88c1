#pragma once

// Furnishing turns a method's bare walls into a map with everything that its mission holds.

#include <vector>

#include "level/posts.hpp"
#include "mission/mission.hpp"

namespace skulk::interior {

/// A row of cells that a lock can fill.
struct Doorway {
    std::vector<Cell> cells;
    Cell step;  // The cell in front of it, inside the room.
};

/// An unfurnished level, which has its terrain, rooms and passages, and the places in it where things can go.
struct Shell {
    Level level;
    Posts posts;
    std::vector<std::vector<Point>> free_cells;  // For each room, the cells where items go first.
    std::vector<Doorway> doorways;               // For each passage, at its `from` end. Read only if it has a lock.
};

/// Puts the start, the goal and the mission's locks, items and hazards on cells, and notes its guards and cameras in
/// the posts. Throws if a room has no space for what it must hold, or if a timed lock cannot be reached from its
/// switch.
void furnish(Shell& shell, const mission::Mission& mission, const rules::RuleSet& rules, Random& random);

/// A furnished level, and the posts from which the stealth stage places its guards and cameras.
struct Map {
    Level level;
    Posts posts;
};

}  // namespace skulk::interior
