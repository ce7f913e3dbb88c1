#pragma once

#include <string>

#include "arena/solver/search.hpp"

namespace skulk::arena {

/// The points of the lattice for a full solve.
constexpr int full_points = 8000;

/// That of the arena, or the longest run that is looked for without one.
double seconds_allowed(const Arena& arena);

struct Solution {
    std::optional<ArenaRun> run;  // replayed, and never caught
    double empty_seconds = 0;     // of the quickest run without enemies; an estimate if there is no run
    std::string failure;          // without a run
};

/// A `resolution` of 0 is chosen as `ArenaSolveOptions` says. The arena must be well formed, with routes. A run of many
/// more `seconds` is not looked for.
Solution solve(const Arena& arena, double resolution, double seconds = longest_time);

}  // namespace skulk::arena
