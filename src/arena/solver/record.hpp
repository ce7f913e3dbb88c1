#pragma once

// What a solved arena records: its run, its metrics and its fingerprints.

#include <vector>

#include "arena/solver/solver.hpp"

namespace skulk::arena {

/// The metrics of any solved arena: "enemies", "obstacles", "seconds", "empty_seconds", "lost" and "slowdown".
std::vector<Metric> measure(const Arena& arena, double seconds, double empty_seconds);

/// Two hashes: "arena", of all that decides play, and "run". Pins hold them, so what they cover may never change.
std::vector<Fingerprint> fingerprint(const Arena& arena);

/// Gives an arena the solution's run, unless its own is sound and quicker, and updates its fingerprints and metrics.
/// Throws the solution's failure if there is neither run. The enemies must have routes.
void record_solution(Arena& arena, Solution solution);

}  // namespace skulk::arena
