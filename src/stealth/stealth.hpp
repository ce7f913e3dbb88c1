#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/posts.hpp"
#include "rules/security.hpp"
#include "stealth/run.hpp"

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

/// The metrics of a level with a run.
std::vector<Metric> measure(const Level& level, const Itinerary& plan, const Watch& watch);
std::vector<Metric> metrics_without_observers();

/// "the way is shut at [3,4,0] by guard 2 and camera 5".
std::string describe(const Level& level, const Blockage& blockage);

/// The cell at each tick of a run, from tick 0.
std::vector<Cell> trail_of(const Level& level, const std::string& steps);

/// What is wrong with an observer's route, or with the run if there is one. The level's other rules must hold.
std::optional<std::string> find_bad_route(const Level& level);
std::optional<std::string> find_bad_run(const Level& level);

std::string fingerprint(const Level& level);

}  // namespace skulk::stealth
