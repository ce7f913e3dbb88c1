#pragma once

#include "arena/evolution/rule_keys.hpp"
#include "arena/solver/plan.hpp"

namespace skulk::arena {

/// What an arena's best run is forced into. A thing is forced if no run that avoids it is nearly as quick.
struct Score {
    Plan plan;  // empty without a run
    double seconds = 0;
    double empty_seconds = 0;
    int takedowns = 0;
    int cones = 0;
    int pickups = 0;
    double fitness = 0;
};

/// On a lattice of so many points, and with no replay.
Score score_of(const Arena& arena, const EvolutionSettings& rules, int points);

double fitness_of(const Arena& arena, const Score& score, const EvolutionSettings& rules);

/// All of `arena_metrics`.
std::vector<Metric> measure(const Arena& arena, const Score& score);

/// The enemies that walk or turn.
int patrols_in(const Arena& arena);

}  // namespace skulk::arena
