#pragma once

#include <optional>
#include <vector>

#include "level/bit_grid.hpp"
#include "stealth/posting/gallery.hpp"
#include "stealth/posting/occupancy.hpp"
#include "stealth/posting/roadmap.hpp"

namespace skulk::stealth {

/// A room, or a whole floor of a designer's map. What only some observers need is worked out on first use.
struct Zone {
    int floor = 0;
    Box box;
    Box roaming;                    // the box, and a room next door
    std::optional<Box> off_limits;  // the room of the start, if that is another
    std::vector<Point> patrol;
    std::vector<Point> doorsteps;
    std::vector<Point> valuables;
    const BitGrid* reachable = nullptr;  // if only a part of the box is

    [[nodiscard]] bool holds(Point at) const {
        return !(off_limits && inside(at, *off_limits)) &&
               (reachable == nullptr || reachable->test(on_floor(at, floor)));
    }

    const Roadmap& roadmap(const Occupancy& occupancy);

    /// The corners of the art gallery, the rarest colour's first.
    const std::array<std::vector<Corner>, 3>& corners(const Level& level, const Occupancy& occupancy);

    std::vector<Walk> sketched;  // drawn, and not yet given to a guard
    bool suits_sketch = true;
    std::optional<Roadmap> known_roadmap;
    std::optional<std::array<std::vector<Corner>, 3>> known_corners;
};

}  // namespace skulk::stealth
