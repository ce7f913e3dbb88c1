#pragma once

// What a mutation may not do to an arena, beyond breaking the form that arena/validity.hpp asks of every arena.

#include <optional>

#include "arena/evolution/rule_keys.hpp"

namespace skulk::arena {

/// Returns a changed arena with the routes of its added enemies planned anew. Returns nothing if the change blocks the
/// start, the goal, a pickup or a designer's enemy, if a stop is blocked or too near the start, if a patrol has no
/// route, or if the arena is ill formed.
std::optional<Arena> apply_constraints(Arena arena, const EvolutionSettings& rules);

}  // namespace skulk::arena
