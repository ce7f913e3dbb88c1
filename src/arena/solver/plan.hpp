#pragma once

// A run as places and what is done there. Its times follow from walking at full speed.

#include <vector>

#include "arena/simulator.hpp"

namespace skulk::arena {

/// The player walks straight here, waits until a second, and then takes an enemy down if there is one.
struct Waypoint {
    Position at;
    double until = 0;
    int enemy = none;
    int skill = none;        // among the arena's skills and then its pickups
    bool is_pickup = false;  // it touches a pickup
};

using Plan = std::vector<Waypoint>;

const Skill& skill_numbered(const Arena& arena, int skill);

ArenaRun run_of(const Plan& plan, const Arena& arena);

/// Straightens a plan and shortens its waits, as far as the player is still not caught.
Plan smoothed(Plan plan, const World& world, Simulator& simulator);

}  // namespace skulk::arena
