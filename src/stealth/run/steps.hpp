#pragma once

#include "base/geometry.hpp"

namespace skulk::stealth {

/// The step from a cell to one beside it, or a wait.
constexpr char step_between(Cell from, Cell to) {
    if (to.floor != from.floor) return to.floor > from.floor ? 'U' : 'D';
    if (to.x != from.x) return to.x > from.x ? 'E' : 'W';
    if (to.y != from.y) return to.y > from.y ? 'S' : 'N';
    return '.';
}

}  // namespace skulk::stealth
