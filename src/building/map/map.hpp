#pragma once

// Builds a plan into cells: first its walls, doors, stairs and windows, then its paths and furniture, and last what the
// mission holds.

#include "building/mission/doors.hpp"
#include "interior/furnish.hpp"

namespace skulk::building {

/// Gives a shell whose level has its size a room, a post and an empty list of free cells for each room of the plan.
void add_rooms(interior::Shell& shell, const Plan& plan, const RoomMission& doors, const BuildingRules& rules);

/// The level with its terrain, rooms and passages, and nothing in the rooms yet. Throws if stairs leave a door no
/// place.
interior::Shell build_walls(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random& random);

/// Puts windows into the outer walls of the rooms that have any, and bars or glass into those that are seen through.
void add_windows(Level& level, const Plan& plan, const RoomMission& doors, const BuildingRules& rules);

/// Lays a drive from the gate to the front door, and a path from it to each other door, as props of the type "path".
void add_paths(Level& level, const Plan& plan, const RoomMission& doors);

/// Runs all of the above, and furnishes the rooms.
/// With `for_inside`, the walls and doors are the same and all within the rooms is drawn from that stream.
interior::Map build_map(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random random,
                        std::optional<Random> for_inside = {});

}  // namespace skulk::building
