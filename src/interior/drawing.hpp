#pragma once

// A drawing that fills one supertile, as the cyclic method uses. It is a square of marks: characters that each stand
// for a third of a tile along a side.

#include <array>
#include <vector>

#include "interior/prefab.hpp"

namespace skulk::interior {

constexpr int marks_across = rules::tiles_across * rules::marks_per_tile;
constexpr int middle_mark = marks_across / 2;
constexpr int last_mark = marks_across - 1;

/// A set of sides, with a bit for each `Side`.
using Exits = unsigned;

constexpr Exits all_sides = 15;  // North, east, south and west, without up and down.
constexpr Exits bit(Side side) { return 1U << side; }

/// The position of the mark that lies `depth` in from the middle of a side, and `along` that side clockwise.
constexpr Point mark_at(Side side, int depth, int along = 0) {
    const Point out = offset(side);
    return {middle_mark + out.x * (middle_mark - depth) - out.y * along,
            middle_mark + out.y * (middle_mark - depth) + out.x * along};
}

struct Drawing {
    std::array<std::array<char, marks_across>, marks_across> marks{};  // By row, then by column.
    Exits exits = 0;                                                   // The sides that may have an exit.
    std::vector<Point> patrol;  // The corners of a guard's route, which returns from the last to the first.
    Orientation lies;           // Compared with how it was drawn.

    char& operator[](Point at) { return marks[at.y][at.x]; }
    char operator[](Point at) const { return marks[at.y][at.x]; }
};

/// Stairs lie this many marks in from the middle of the east or west side, so that those of all layouts line up.
constexpr int stairs_depth = 4;

/// Fills the stairwell on one side with wall. The caller then carves out the stairs and their door.
void wall_in_shaft(Drawing& drawing, Side side);

/// Reads a designer's drawing, and returns it in every turn and mirroring that it may be used in, as drawn first.
/// Throws if it is invalid, naming the row and column where there is one.
std::vector<Drawing> read_drawing(const Json& rows, const std::string& name, bool for_stairs);

}  // namespace skulk::interior
