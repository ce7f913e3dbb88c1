#pragma once

// Finds the order of keys, locks and objectives that a player in a hurry would take, with nobody watching.

#include <optional>
#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::stealth {

/// Returns the actions of the shortest walk that takes every objective and ends on the goal, where a wide lock counts
/// as crossed at its `from` cell. Returns nothing if there is none, or the level has too many orders to go through. The
/// level must have passed `proof::find_broken_rule`.
std::optional<std::vector<proof::Action>> shortest_order(const Level& level);

}  // namespace skulk::stealth
