#pragma once

// A level's things in one list of one form, from which the Tiled and glTF writers make their objects.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "json/json.hpp"

namespace skulk::formats {

/// A thing for an engine to put in its world, with the fields that it has in the level's JSON.
struct Entity {
    std::string group;  ///< Its list in the level's JSON, such as "locks", or "ends" for the start and the goal.
    std::string type;   ///< "door", "key", "guard", "prop" and so on; never a text of the user's.
    std::string name;   ///< Unique in the level, as in "door_3".
    int floor = 0;
    double x = 0;  ///< Its centre, where whole numbers are the centres of cells.
    double y = 0;
    int width = 1;  ///< In cells.
    int height = 1;
    const Observer* observer = nullptr;  ///< For a guard or a camera; it points into the level.
    std::vector<Json> fields;
    std::optional<double> facing;  ///< For an observer or a prop, in degrees.
    std::span<const Box> parts;    ///< For a room; they point into the level.
};

/// The start, the goal, and every room, lock, item, hazard, observer, prop, spawn and light, in that order.
std::vector<Entity> entities_of(const Level& level);

/// A floor's field "lit" as the level's JSON has it, or no field if the whole floor is lit.
std::vector<Json> lighting_of(const Level& level, int floor);

}  // namespace skulk::formats
