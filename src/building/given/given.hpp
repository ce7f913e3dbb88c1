#pragma once

// The steps of one attempt at a heist in a designer's own plan. survey.hpp tells how they fit together. Each needs
// rules that have a plan.

#include "building/mission/doors.hpp"
#include "building/mission/grow.hpp"
#include "interior/furnish.hpp"

namespace skulk::building {

/// Gives each room of the survey a type, and chooses the room of the prize.
Plan plan_from_survey(const BuildingRules& rules, Random& random);

/// Grows several missions, and returns the one that needs most keys and bolts fewest doors. Throws if none can be built
/// without walling up a door.
Areas grow_in_given_plan(const PlanGraph& graph, const BuildingRules& rules, Random& random,
                         const GrowthReport& report);

/// Makes a passage of each of the survey's ways, in their order. A door that would lead round a lock of the mission
/// needs the same keys, or is bolted on the side that the player reaches later. Throws if neither will do.
RoomMission lock_given_doors(const PlanGraph& graph, const Areas& areas, const BuildingRules& rules);

/// Puts the mission's contents and the light into the survey's map, whose terrain stays as it is.
interior::Map build_given_map(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random random);

}  // namespace skulk::building
