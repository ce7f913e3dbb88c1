#pragma once

// Turns a walk's cells into waypoints, and those into fewer or rounder ones. No new piece of a line touches a cell that
// is not set in `open`.

#include <vector>

#include "base/walk.hpp"
#include "level/bit_grid.hpp"
#include "level/sight.hpp"

namespace skulk::paths {

/// A line of straight pieces.
struct Line {
    std::vector<Vector> points;  // in thousandths of a cell
    bool closed = false;         // whether it returns to its first point, which it does not repeat
};

/// Returns the line through a walk's ends and bends.
Line line_of(const Walk& walk);

/// Returns a line's length in thousandths of a cell.
Fixed length_of(const Line& line);

/// Drops points as long as the line moves by at most `tolerance`, by the method of Ramer (1972) and of Douglas and
/// Peucker (1973). A loop keeps at least three points.
Line simplified(const Line& line, Fixed tolerance, const BitGrid& open);

/// Returns the line after one round of Chaikin's corner cutting (1974). The ends of an open line stay.
Line smoothed(const Line& line, const BitGrid& open);

}  // namespace skulk::paths
