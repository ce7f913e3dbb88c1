#pragma once

// Which cells belong to a room.

#include <span>

#include "base/geometry.hpp"
#include "base/lists.hpp"

namespace skulk {

/// The boxes that hold a room's cells: its parts, or else its box.
inline std::span<const Box> parts_of(const Room& room) {
    return room.parts.empty() ? std::span<const Box>(&room.box, 1) : std::span<const Box>(room.parts);
}

/// Whether a point of the room's floor lies in the room.
inline bool is_in_room(Point at, const Room& room) {
    return any_of(parts_of(room), [&](const Box& part) { return inside(at, part); });
}

}  // namespace skulk
