#pragma once

// Finds places for the start and the goal of a map that marks none.

#include <optional>

#include "skulk/level.hpp"

namespace skulk {

/// A cell of the largest stretch of floor that can be walked as one, or nothing if no cell is walkable.
std::optional<Cell> cell_of_widest_floor(const Level& level);

/// The cell of bare floor, with no item, lock or hazard, that is farthest to walk to; or nothing if there is none.
std::optional<Cell> farthest_free_cell(const Level& level, Cell from);

}  // namespace skulk
