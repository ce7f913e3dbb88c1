#pragma once

#include "base/fail.hpp"
#include "skulk/level.hpp"

namespace skulk::stealth {

/// What is wrong with an observer's route, or with the run if there is one. The level's other rules must hold.
Fault find_bad_route(const Level& level);
Fault find_bad_run(const Level& level);

}  // namespace skulk::stealth
