#pragma once

// Furnishing turns a method's bare walls into a map with furniture, light and all that its mission holds.

#include <vector>

#include "interior/furniture/decor.hpp"
#include "interior/orientation.hpp"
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

    /// How each room's drawing lies, if it has one, and the doors of each passage. They are empty in a building.
    std::vector<std::optional<Orientation>> orientations;
    std::vector<std::vector<Cell>> doors;

    /// A designer's own plan has its furniture and may have its ends. Lamps hang on its porches, which are each an
    /// outdoor room and a cell of it.
    bool has_furniture = false;
    std::optional<Cell> start;
    std::optional<Cell> goal;
    std::vector<std::pair<int, Point>> porches;
};

/// A furnished level, and the posts from which the stealth stage places its guards and cameras.
struct Map {
    Level level;
    Posts posts;
    std::vector<std::optional<Orientation>> orientations;  // As in the `Shell`, until `record_placing` uses them.
    std::vector<std::vector<Cell>> doors;
    std::vector<std::pair<int, std::string_view>> missing;  // A room, and a group of the rules that it has too few of.
    std::vector<int> puzzles;                               // The rooms that have one.
};

/// Furnishes the rooms that have a type, puts the mission's contents on cells, and lights the level. With rules that
/// have neither room types nor darkness, it draws only for the contents. Throws as `place_contents` does.
Map furnish(Shell shell, const mission::Mission& mission, const rules::RuleSet& rules, const Decor& decor,
            Random& random);

/// Writes how the drawings lie and where the doors are into the map's level, which makes that one of version 2.
void record_placing(Map& map);

}  // namespace skulk::interior
