#pragma once

// Writes a move as a step of a run; `after_step` is the inverse.

#include "base/geometry.hpp"

namespace skulk::stealth {

/// Returns the step from a cell to a neighbouring one, or the wait '.' if the two are the same.
constexpr char step_between(Cell from, Cell to) {
    if (to.floor != from.floor) return to.floor > from.floor ? 'U' : 'D';
    if (to.x != from.x) return to.x > from.x ? 'E' : 'W';
    if (to.y != from.y) return to.y > from.y ? 'S' : 'N';
    return '.';
}

}  // namespace skulk::stealth
