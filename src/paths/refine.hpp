#pragma once

// From cells to waypoints, and then to fewer or rounder ones. No new piece of a line comes near a cell that is not
// open.

#include <vector>

#include "base/walk.hpp"
#include "level/bit_grid.hpp"
#include "level/sight.hpp"

namespace skulk::paths {

struct Line {
    std::vector<Vector> points;
    bool closed = false;
};

/// A walk's ends and bends.
Line line_of(const Walk& walk);

Fixed length_of(const Line& line);

/// Ramer (1972), and Douglas and Peucker (1973).
Line simplified(const Line& line, Fixed tolerance, const BitGrid& open);

/// One round of Chaikin's corner cutting (1974).
Line smoothed(const Line& line, const BitGrid& open);

}  // namespace skulk::paths
