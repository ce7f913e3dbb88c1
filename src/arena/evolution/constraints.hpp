#pragma once

#include <optional>

#include "arena/evolution/rule_keys.hpp"

namespace skulk::arena {

/// A changed arena with its patrols planned anew, if its start, goal, pickups and stops are in the open and every
/// patrol has a route.
std::optional<Arena> apply_constraints(Arena arena, const EvolutionSettings& rules);

}  // namespace skulk::arena
