#pragma once

#include <optional>

#include "skulk/arena.hpp"

namespace skulk::test {

/// A plain search: every point of a lattice at every tenth of a second, for every set of enemies taken down, keeping
/// the lowest meters. It knows only the arena's first skill, with no limit, and has its own geometry. Its run may slip
/// between its samples, so only one that `check` accepts counts.
std::optional<ArenaRun> search_plainly(const Arena& arena, double step);

}  // namespace skulk::test
