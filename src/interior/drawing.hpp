#pragma once

#include <array>
#include <vector>

#include "interior/prefab.hpp"

namespace skulk::interior {

constexpr int marks_across = rules::tiles_across * rules::marks_per_tile;
constexpr int middle_mark = marks_across / 2;
constexpr int last_mark = marks_across - 1;

/// A bit for each `Side`.
using Exits = unsigned;

constexpr Exits all_sides = 15;
constexpr Exits bit(Side side) { return 1U << side; }

/// The mark `depth` in from the middle of a side, and `along` it clockwise.
constexpr Point mark_at(Side side, int depth, int along = 0) {
    const Point out = offset(side);
    return {middle_mark + out.x * (middle_mark - depth) - out.y * along,
            middle_mark + out.y * (middle_mark - depth) + out.x * along};
}

struct Drawing {
    std::array<std::array<char, marks_across>, marks_across> marks{};
    Exits exits = 0;
    std::vector<Point> patrol;  // corners; the route returns from the last to the first

    char& operator[](Point at) { return marks[at.y][at.x]; }
    char operator[](Point at) const { return marks[at.y][at.x]; }
};

/// Stairs lie at fixed marks to the east and west of the middle, so that those of all layouts line up.
constexpr int stairs_depth = 4;

/// Walls in the marks around the stairs on one side, leaving it solid.
void wall_in_shaft(Drawing& drawing, Side side);

/// Reads and validates a designer's drawing, and returns it in all the turns and mirrorings that it may be used in.
std::vector<Drawing> read_drawing(const Json& rows, const std::string& name, bool for_stairs);

}  // namespace skulk::interior
