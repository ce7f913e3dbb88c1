#pragma once

#include <optional>

#include "arena/evolution/rule_keys.hpp"

namespace skulk::arena {

/// A changed arena with its patrols planned anew, if its start, goal, pickups and stops are in the open and every
/// patrol has a route.
std::optional<Arena> if_valid(Arena arena, const Evolution& rules);

}  // namespace skulk::arena
