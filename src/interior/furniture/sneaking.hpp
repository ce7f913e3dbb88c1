#pragma once

// What makes a furnished room good to sneak through (Sedlák 2024, 1.4.2): a place to watch from, cover to move between,
// and in a large room two ways across.

#include <vector>

#include "interior/furniture/arranger.hpp"

namespace skulk::interior {

/// A room with so many cells is large: it has two ways across, and may have a puzzle.
constexpr int large_room = 56;

/// No open cell is left more steps than this from cover, if there is a place for any. Outdoors the night is cover too.
constexpr int steps_to_cover = 5;
constexpr int steps_to_cover_outdoors = 9;

/// Two ways between a room's farthest doors.
struct Crossing {
    std::vector<Point> quick;   // the shortest, which is lit
    std::vector<Point> shadow;  // the cells of the slow one that lie well off the quick one, which stay dark
};

/// Puts a hiding place a few steps from a way in, and in a larger room from several.
void add_lookouts(const RoomFloor& floor, Arranger& arranger, int piece);

/// Finds both ways over the floor as it is, and keeps them clear. Either list may be empty.
Crossing keep_two_ways(RoomFloor& floor);

/// Puts a piece wherever the floor is far from anything that blocks sight or hides the player.
void add_cover(const RoomFloor& floor, Arranger& arranger, int piece);

}  // namespace skulk::interior
