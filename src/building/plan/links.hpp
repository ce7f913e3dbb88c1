#pragma once

// Finds the walls between rooms, and says which of them a building would have doors in if it had no mission.

#include <optional>
#include <vector>

#include "building/plan/plan.hpp"

namespace skulk::building {

/// Marks a room's cells with its index, and those round it as built on, where nothing is yet.
void mark_room(Owners& owners, const PlanRoom& room, int index);

/// Appends every straight stretch of wall that a room shares with another.
void add_walls_of(const Owners& owners, const PlanRoom& room, int index, std::vector<Wall>& walls);

/// The links between the rooms of one storey, whose indexes `owners` holds. Each room gets a way to the halls and
/// corridors that leads through no room that forbids it, and a door to what it must be beside. Returns nothing if some
/// room cannot have both.
std::optional<std::vector<Link>> link_storey(const Owners& owners, const std::vector<PlanRoom>& rooms,
                                             const std::vector<RoomType>& types);

}  // namespace skulk::building
