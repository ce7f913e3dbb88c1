#pragma once

// The solver's entry: it finds an arena's quickest run, and proves it by a replay.

#include <string>

#include "arena/solver/search.hpp"

namespace skulk::arena {

/// About how many points the lattice has when no resolution is given.
constexpr int full_points = 8000;

/// The latest second at which a run may end: the arena's time limit, or a default if it has none.
double seconds_allowed(const Arena& arena);

/// A run, or the reason why none was found.
struct Solution {
    std::optional<ArenaRun> run;  // replayed, and never caught
    double empty_seconds = 0;     // of the quickest run without enemies; an estimate if there is no run
    std::string failure;          // the message, if there is no run
};

/// Looks for the quickest run on a lattice whose points are `resolution` units apart; see `ArenaSolveOptions` for 0. It
/// does not look for a run much longer than `seconds`. The arena must be well formed, with routes. Throws `Error` if
/// the lattice would be too large.
Solution solve(const Arena& arena, double resolution, double seconds = longest_time);

}  // namespace skulk::arena
