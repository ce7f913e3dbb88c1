#pragma once

// A plan is a run as a list of places and what is done at each. Its times follow from walking at full speed.

#include <vector>

#include "arena/simulator.hpp"

namespace skulk::arena {

/// The player walks straight to `at`, waits, and then takes an enemy down if one is named.
struct Waypoint {
    Position at;
    double until = 0;        // the second until which the player waits, if it has not passed
    int enemy = none;        // the index of the enemy to take down
    int skill = none;        // used for that, numbered as for `skill_numbered`
    bool is_pickup = false;  // it touches a pickup, so smoothing must keep it
};

using Plan = std::vector<Waypoint>;

/// The skill with a number, which counts the arena's own skills and then those of its pickups.
const Skill& skill_numbered(const Arena& arena, int skill);

/// The timed run that follows a plan. Times are rounded up to thousandths, so the player is never too fast.
ArenaRun run_of(const Plan& plan, const Arena& arena);

/// Straightens a plan and shortens its waits, as far as the simulator finds the player still not caught.
Plan smoothed(Plan plan, const World& world, Simulator& simulator);

}  // namespace skulk::arena
