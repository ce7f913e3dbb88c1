#pragma once

// The rule key "reroll": which parts of a level get another throw. The first throw is number 0.

#include <vector>

#include "json/json.hpp"

namespace skulk::rules {

struct Reroll {
    struct OfRoom {
        int id = 0;
        int number = 0;
        Place place;
    };

    int mission = 0;
    int spawns = 0;
    int guards = 0;
    std::vector<OfRoom> rooms;  // by rising id, and none with its first throw
};

/// Reads a merged rule document, which may lack the key. Only a building has a mission that can be thrown alone.
Reroll read_reroll(const Json& document, bool is_building);

}  // namespace skulk::rules
