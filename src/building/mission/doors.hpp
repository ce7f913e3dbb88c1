#pragma once

// Turns a mission of areas into one of the plan's own rooms, by giving the building all its doors.

#include <vector>

#include "building/mission/areas.hpp"

namespace skulk::building {

/// A mission with a room for each room of the plan, in the same order, and a passage for each door, flight and gate.
struct RoomMission {
    mission::Mission mission;
    std::vector<int> link_of;  // for each passage, or `none` where it has no wall to go through
    int ways_in = 0;
};

/// Makes the passages: those of the areas, the doors that rooms need, more ways in, and doors that make loops. It
/// leaves the rooms empty. Throws if a door that the brief demands would lead round a lock, or if there are too few
/// ways in.
RoomMission hang_doors(const PlanGraph& graph, const Areas& areas, const BuildingRules& rules, Random& random);

}  // namespace skulk::building
