#pragma once

// Cuts the floor of a designer's plan into rooms, at its doors and at the gaps in its walls.

#include <vector>

#include "level/room_map.hpp"

namespace skulk::building {

struct FoundRoom {
    int floor = 0;
    std::vector<Point> cells;  // with its furniture
    bool is_outdoor = false;
    bool is_forecourt = false;
};

struct FoundRooms {
    std::vector<FoundRoom> rooms;
    RoomMap map;
    std::vector<Way> ways;  // each joins two different rooms
};

/// `playable` has all cells that the start leads to, and floor that is not among them is in no room. Grounds in which
/// the player starts are parted into the street round the start, the forecourt and the garden.
FoundRooms find_rooms(const Level& map, const std::vector<Cell>& playable);

}  // namespace skulk::building
