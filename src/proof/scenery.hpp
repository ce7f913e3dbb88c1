#pragma once

// Tells the floor that is played on from scenery. From version 2 of the format on, floor that is in no room and leads
// to none is only there to be looked at, and no rule applies to it.

#include "level/bit_grid.hpp"

namespace skulk::proof {

/// Returns the walkable cells that are not scenery. A level of version 1, or one without rooms, has no scenery. Floor
/// that leads to the start, the goal, an item or a lock is kept too, so that the proof can report it as unreachable.
BitGrid playable_cells(const Level& level);

/// Sets the cells of a box on one floor. What lies beyond the grid's edges is left out.
void set_box(BitGrid& grid, const Box& box, int floor);

/// Sets the cells of a room's parts.
void set_room(BitGrid& grid, const Room& room);

}  // namespace skulk::proof
