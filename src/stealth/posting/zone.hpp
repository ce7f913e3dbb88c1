#pragma once

// The part of a level to which an observer is assigned.

#include <optional>
#include <vector>

#include "level/bit_grid.hpp"
#include "stealth/posting/gallery.hpp"
#include "stealth/posting/occupancy.hpp"
#include "stealth/posting/roadmap.hpp"

namespace skulk::stealth {

/// A room, or a whole floor of a designer's map. Its roadmap, corners and sketched walks are worked out on first use,
/// since only some observers need them.
struct Zone {
    int floor = 0;
    Box box;                             // where the zone's observers are posted
    Box roaming;                         // where its guards may walk: `box`, and perhaps a room next door
    std::optional<Box> off_limits;       // the start's room, if that is another room on this floor
    std::vector<Point> patrol;           // the corners of the layout's patrol route, if it has one
    std::vector<Point> doorsteps;        // the cell inside each exit
    std::vector<Point> valuables;        // the cells of keys and objectives
    const BitGrid* reachable = nullptr;  // if set, observers keep to these cells
    std::vector<Box> parts;      // if the room has any, observers keep to them, since its box may hold other rooms too
    std::vector<Box> next_door;  // then also the parts of the room that guards may roam into, and the doors to it
    Zone* larger = nullptr;      // where an observer goes who leaves no way past here, however it is posted

    /// Whether `off_limits`, `reachable` and `parts` allow an observer on a cell. It does not test the boxes of the
    /// zone itself.
    [[nodiscard]] bool holds(Point at) const {
        const auto holds_it = [&](const Box& part) { return inside(at, part); };
        return !(off_limits && inside(at, *off_limits)) &&
               (reachable == nullptr || reachable->test(on_floor(at, floor))) &&
               (parts.empty() || any_of(parts, holds_it) || any_of(next_door, holds_it));
    }

    /// Returns the roadmap of the cells in `roaming` that are open to guards.
    const Roadmap& roadmap(const Occupancy& occupancy);

    /// Returns the corners of the plain floor in `box`, by colour as `colour_corners` gives them.
    const std::array<std::vector<Corner>, 3>& corners(const Level& level, const Occupancy& occupancy);

    std::vector<Walk> sketched;  // walks in the sketch's style that no guard has been given yet
    bool suits_sketch = true;    // false once drawing such walks here has failed
    std::optional<Roadmap> known_roadmap;
    std::optional<std::array<std::vector<Corner>, 3>> known_corners;
};

}  // namespace skulk::stealth
