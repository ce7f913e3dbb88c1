#pragma once

// Runs the rule set's steps on a plan. They mean what they do in the cyclic method, except that the plan has already
// decided the size: a step that fills goes on while its patterns fit and the areas are still large.

#include <functional>
#include <string_view>

#include "building/mission/areas.hpp"

namespace skulk::building {

/// Called at the start and after each pattern, with a sentence on what was done.
using GrowthReport = std::function<void(const Areas&, std::string_view)>;

/// Throws if a step that is not optional finds no place, which it may on another plan.
Areas grow_mission(const PlanGraph& graph, const BuildingRules& rules, Random& random, const GrowthReport& report);

/// Names an area for a person, by its chief room, as in "study" or "corridor and 4 more".
std::string describe_area(const PlanGraph& graph, const MissionArea& area);

}  // namespace skulk::building
