#pragma once

// Gives what each area holds to one of its rooms, and each room what its type holds.

#include "building/mission/doors.hpp"

namespace skulk::building {

/// Fills the rooms of a mission that has its doors. Throws if a key could lie only in the room of its own door.
void place_contents(mission::Mission& mission, const PlanGraph& graph, const Areas& areas, const BuildingRules& rules,
                    Random& random);

}  // namespace skulk::building
