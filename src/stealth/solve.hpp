#pragma once

// Finds an unseen run past the observers that a level already has: the work behind `skulk::solve`.

#include "skulk/stealth.hpp"

namespace skulk::stealth {

/// Replaces the level's run and stealth metrics, and changes no observer. Throws an input error if the options or the
/// level are bad, and `unmet`, with the place and the observers at fault, if it finds no run.
void solve_level(Level& level, const SolveOptions& options);

}  // namespace skulk::stealth
