#pragma once

// Which cells a lamp reaches. Light passes through open doorways and windows, and stops at walls, tall furniture and
// shut doors.

#include <vector>

#include "level/bit_grid.hpp"

namespace skulk::interior {

/// A cell that a lamp reaches.
struct Reached {
    Point at;
    int range = 0;  // the least with which it does, in tenths of a cell
};

class Shine {
public:
    /// The level must outlive this object, and have its locks already.
    explicit Shine(const Level& level);

    /// The cells that a lamp on a cell reaches with a range in tenths of a cell, the nearest first.
    [[nodiscard]] std::vector<Reached> from(Cell lamp, int range) const;

private:
    [[nodiscard]] bool lets_through(Cell cell) const;

    const Level& level_;
    BitGrid locks_;
};

/// The least range, in tenths of a cell, that reaches so far.
int range_to_reach(Point offset);

}  // namespace skulk::interior
