#pragma once

// Checks a level's routes and its run against the rules of play in docs/formats.md.

#include "base/fail.hpp"
#include "skulk/level.hpp"

namespace skulk::stealth {

/// Returns the first fault in an observer's route, or nothing. A route must begin at tick 0, end in its first pose,
/// move at most two cells a tick and keep out of walls, locks and scenery. The level must have passed
/// `proof::find_broken_rule`.
Fault find_bad_route(const Level& level);

/// Plays the level's run and returns its first fault: a move that is not allowed, being seen, a hazard, a missed
/// objective or an end off the goal. Returns nothing if the run is good or there is none. The level must have passed
/// `find_bad_route`.
Fault find_bad_run(const Level& level);

}  // namespace skulk::stealth
