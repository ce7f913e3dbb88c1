#pragma once

#include <optional>
#include <string>
#include <vector>

#include "level/posts.hpp"
#include "rules/security.hpp"
#include "stealth/run/run.hpp"

namespace skulk::stealth {

struct PostingResult {
    std::vector<Metric> metrics;  // those of `Stage::stealth`
    int adjustments = 0;
};

// Each gives the level new observers and a run. Each throws if it finds none, which another stream may.

/// Posts the observers that the mission asks for, and as many more as the rules do.
PostingResult post_in_rooms(Level& level, const Posts& posts, const Itinerary& plan, const rules::Security& security,
                            Random random);

/// Posts exactly so many on any level, along the player's way.
PostingResult post_along_way(Level& level, int guards, int cameras, const Itinerary& plan,
                             const rules::Security& security, Random random);

}  // namespace skulk::stealth
