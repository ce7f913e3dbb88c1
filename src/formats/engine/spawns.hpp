#pragma once

#include <string>
#include <vector>

#include "json/json.hpp"

namespace skulk::formats {

/// A thing for an engine to put in its world, with the fields that it has in the level's JSON.
struct Spawn {
    std::string group;  // "rooms", "locks", "items", "hazards", "observers", or "ends" for the start and the goal
    std::string type;   // "door", "key", "guard" and so on
    std::string name;   // one of its own, as in "door_3"
    int floor = 0;
    double x = 0;  // its centre, where whole numbers are the centres of cells
    double y = 0;
    int width = 1;
    int height = 1;
    const Observer* observer = nullptr;
    std::vector<Json> fields;
};

std::vector<Spawn> spawns_of(const Level& level);

}  // namespace skulk::formats
