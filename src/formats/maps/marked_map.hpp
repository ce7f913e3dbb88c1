#pragma once

// Texts, tables and pictures all become a grid of the marks of skulk's own ASCII, and that becomes a level.

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk::formats {

/// What the lines under skulk's own ASCII say of a key or a switch.
struct KeyLine {
    char letter = 'a';
    Item item;                 ///< Without its cell.
    std::vector<Cell> places;  ///< They are given only where names share a letter.
};

/// What they say of a lock.
struct LockLine {
    Lock lock;                 ///< Without its cells.
    std::optional<Side> from;  ///< The side of the line's cell from which it is approached.
};

/// All that the lines under skulk's own ASCII say. Where a mark has been moved, its place on the map wins.
struct AsciiNotes {
    std::vector<KeyLine> keys;
    std::map<Cell, LockLine> locks;
    std::map<Cell, std::string> objective_types;
    std::map<Cell, char> beneath;
    Point size;
};

/// Where a cell came from, for messages.
struct Spot {
    std::string written;  ///< The character, value or colour.
    Place place;
    int row = 1;  ///< From 1, as editors count.
    int column = 1;
};

struct MarkedMap {
    Level level;  ///< Only its size and its floors are set, and their cells hold marks as well as terrain.
    std::function<Spot(Cell)> spot_of;
    bool has_storeys = false;         ///< Whether the floors' `storey` was stated.
    std::optional<AsciiNotes> notes;  ///< Only skulk's own ASCII has them, and only it may hold guards and lights.
};

/// Throws `Error` unless a map of this size keeps the limits of a level.
void require_map_size(long long width, long long height, long long floors, const Place& place);

/// Throws `Error` for something that has no meaning, with the legend that would give it one. `others` are any further
/// characters that have none.
[[noreturn]] void fail_unknown_spot(const Spot& spot, const std::string& what, std::string_view others = "");

/// Sets each floor's storey. The ground floor is the start's if that stands on ground, or else the lowest whose ground
/// reaches the outside, or else the lowest of all.
void guess_storeys(Level& level);

/// Turns the marks into things, and puts terrain under them. Throws `Error` on a mark that is more likely another
/// game's terrain, such as a key without a door.
Level level_from_marks(MarkedMap map);

}  // namespace skulk::formats
