#pragma once

// Which cells belong to a room, and how rooms lie to each other.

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

/// Whether a name is one of a room's tags, or its type, zone or layout.
inline bool goes_by(const Room& room, const std::string& name) {
    return !name.empty() && (holds(room.tags, name) || name == room.type || name == room.zone || name == room.layout);
}

/// The number of cells between two boxes, along the axis on which they are farther apart.
inline int gap_between(const Box& a, const Box& b) {
    const Box both = box_around(a, b);
    return std::max({0, both.width - a.width - b.width, both.height - a.height - b.height});
}

/// Returns each passage as the indices of its two rooms.
std::vector<std::pair<int, int>> joined_rooms(const Level& level);

/// Returns the fewest passages from the room with this index to each, or 0 for one that none leads to.
std::vector<int> depths_from(int first, const Level& level);

}  // namespace skulk
