#pragma once

// Which of a floor's cells lie under the open sky, and so which windows are railings and which walls are outer ones.

#include <vector>

#include "base/geometry.hpp"

namespace skulk::formats {

/// Tells indoors from outdoors on one floor. A room says which it is. Of the cells in no room, ground is outdoors, as
/// is whatever lies beside it, and any other floor is indoors.
class OpenAir {
public:
    /// The level must outlive this.
    OpenAir(const Level& level, int floor);

    /// Whether a cell is part of a garden, a roof or the like. Walls, windows and the outside are not.
    [[nodiscard]] bool is_outdoors(Point at) const;

    /// Whether a cell is a `|` with nothing indoors around it, which makes it a railing or a fence.
    [[nodiscard]] bool is_railing(Point at) const;

    /// Whether a cell is a wall that has the outside, or a cell that is outdoors, among the eight around it.
    [[nodiscard]] bool is_outer_wall(Point at) const;

private:
    enum class Owner : char { no_room, indoor_room, outdoor_room };

    [[nodiscard]] char terrain_at(Point at) const { return level_.at(on_floor(at, floor_)); }
    [[nodiscard]] std::size_t offset_of(Point at) const { return static_cast<std::size_t>(at.y) * level_.width + at.x; }
    [[nodiscard]] bool is_indoors(Point at) const;

    const Level& level_;
    int floor_;
    std::vector<Owner> owners_;  // For each cell, row after row.
};

}  // namespace skulk::formats
