#pragma once

// A level's things in one list of one form, from which the Tiled and glTF writers make their objects.

#include <string>
#include <vector>

#include "json/json.hpp"

namespace skulk::formats {

/// A thing for an engine to put in its world, with the fields that it has in the level's JSON.
struct Spawn {
    std::string group;  ///< "rooms", "locks", "items", "hazards", "observers", or "ends" for the start and the goal.
    std::string type;   ///< "door", "key", "guard" and so on.
    std::string name;   ///< Unique in the level, as in "door_3".
    int floor = 0;
    double x = 0;  ///< Its centre, where whole numbers are the centres of cells.
    double y = 0;
    int width = 1;  ///< In cells.
    int height = 1;
    const Observer* observer = nullptr;  ///< For a guard or a camera; it points into the level.
    std::vector<Json> fields;
};

/// The start, the goal, and every room, lock, item, hazard and observer, in that order.
std::vector<Spawn> spawns_of(const Level& level);

}  // namespace skulk::formats
