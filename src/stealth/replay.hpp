#pragma once

// Checks a level's routes and run against the rules of play. The level must keep all other rules of the format.

#include "base/fail.hpp"
#include "skulk/level.hpp"

namespace skulk::stealth {

/// Returns the first fault in an observer's route, such as a step into a wall, or nothing if all routes are valid.
Fault find_bad_route(const Level& level);

/// Plays the level's run and returns its first fault, or nothing if the run is valid or the level has none.
Fault find_bad_run(const Level& level);

}  // namespace skulk::stealth
