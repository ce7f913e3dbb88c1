#pragma once

// Random arenas, and the mutations of Chudáček (2024, 3.2.1). Each result meets the constraints of constraints.hpp.
// Whether it has a run is for the solver to say.

#include <optional>

#include "arena/evolution/rule_keys.hpp"
#include "arena/solver/plan.hpp"

namespace skulk::arena {

/// The arena with one change to an obstacle, an enemy or the bounds, or nothing if no try met the constraints. `plan`
/// is the arena's best run, at which the change may be aimed; it is empty if there is none.
std::optional<Arena> mutated(const Arena& arena, const Plan& plan, const EvolutionSettings& rules, Random& random);

/// The rules' arena with so many enemies and obstacles added at random. Throws `Error` if one finds no place.
Arena random_arena(int enemies, int obstacles, const EvolutionSettings& rules, Random& random);

/// A random arena whose numbers of enemies and obstacles are drawn from the rules' ranges.
Arena random_arena(const EvolutionSettings& rules, Random& random);

}  // namespace skulk::arena
