#pragma once

#include <optional>
#include <string>
#include <vector>

#include "level/posts.hpp"
#include "rules/security.hpp"
#include "stealth/run/run.hpp"

namespace skulk::stealth {

struct Secured {
    std::vector<Metric> metrics;  // those of `Stage::stealth`
    int mends = 0;
};

// Each gives the level new observers and a run. Each throws if it finds none, which another stream may.

/// Posts the observers that the mission asks for, and as many more as the rules do.
Secured secure_rooms(Level& level, const Posts& posts, const Itinerary& plan, const rules::Security& security,
                     Random random);

/// Posts exactly so many on any level, along the player's way.
Secured secure_map(Level& level, int guards, int cameras, const Itinerary& plan, const rules::Security& security,
                   Random random);

}  // namespace skulk::stealth
