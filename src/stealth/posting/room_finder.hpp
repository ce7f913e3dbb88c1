#pragma once

// Finds the room that holds a cell, without going through all those of the level.

#include "level/rooms.hpp"
#include "stealth/run/neighbourhood.hpp"

namespace skulk::stealth {

/// The level must outlive it and keep its rooms.
class RoomFinder {
public:
    explicit RoomFinder(const Level& level) : level_(level), rooms_(level) {
        for (int room = 0; room < count(level.rooms); ++room)
            rooms_.add(room, overlap(level.rooms[room].box, box_of(level)), level.rooms[room].floor);
    }

    /// Returns the room's index, or `none` for a cell outside all rooms.
    [[nodiscard]] int at(Cell cell) const {
        for (const int room : rooms_.at(cell)) {
            if (is_in_room(point_of(cell), level_.rooms[room])) return room;
        }
        return none;
    }

private:
    const Level& level_;
    Neighbourhood rooms_;
};

}  // namespace skulk::stealth
