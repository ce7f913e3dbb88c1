#pragma once

// Puts what a mission holds on the cells of its map.

#include <optional>
#include <vector>

#include "interior/furnish.hpp"

namespace skulk::interior {

/// The cells that the furnisher has chosen already.
struct ChosenCells {
    std::vector<std::optional<Cell>> items;  // For each of the mission's items.
    std::vector<Cell> kept;                  // Nothing else may lie on these.
};

/// Puts the start, the goal and the mission's locks, items and hazards on cells, and notes its guards and cameras in
/// the posts. Throws if a room has no space for what it must hold, or if a timed lock cannot be reached from its
/// switch.
void place_contents(Shell& shell, const mission::Mission& mission, const rules::RuleSet& rules,
                    const ChosenCells& chosen, Random& random);

}  // namespace skulk::interior
