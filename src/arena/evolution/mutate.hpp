#pragma once

// Chudáček's mutations (2024, 3.2.1). Each gives a valid arena. Whether it has a run is for the solver to say.

#include <optional>

#include "arena/evolution/rule_keys.hpp"
#include "arena/solver/plan.hpp"

namespace skulk::arena {

/// One change to an obstacle, an enemy or the bounds, or nothing if none that was tried is valid. `way` is the arena's
/// best run, if it has one, at which enemies may be aimed.
std::optional<Arena> mutated(const Arena& arena, const Plan& plan, const EvolutionSettings& rules, Random& random);

/// The rules' arena with so many enemies and obstacles added at random. Throws if they find no place.
Arena random_arena(int enemies, int obstacles, const EvolutionSettings& rules, Random& random);

/// The same with numbers drawn from the rules.
Arena random_arena(const EvolutionSettings& rules, Random& random);

}  // namespace skulk::arena
