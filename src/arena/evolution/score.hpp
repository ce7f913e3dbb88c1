#pragma once

// The fitness of an arena, and the measures of its best run from which that is worked out.

#include "arena/evolution/rule_keys.hpp"
#include "arena/solver/plan.hpp"

namespace skulk::arena {

/// What an arena's best run is forced into. A thing is forced if no run that avoids it is nearly as quick.
struct Score {
    Plan plan;                 // of the best run; empty if there is none, and then all else is 0
    double seconds = 0;        // of the best run, with the first wait
    double empty_seconds = 0;  // of the quickest run without enemies
    int takedowns = 0;         // that are forced
    int cones = 0;             // the enemies that see the best run, if being seen is forced
    int pickups = 0;           // that the forced takedowns use
    double fitness = 0;
};

/// Scores an arena by a search on a lattice of about so many points, with no replay. Its enemies must have routes.
Score score_of(const Arena& arena, const EvolutionSettings& rules, int points);

/// The formula of docs/arenas.md, applied to a score's other fields.
double fitness_of(const Arena& arena, const Score& score, const EvolutionSettings& rules);

/// All the metrics of an evolved arena, which `arena_metrics` names.
std::vector<Metric> measure(const Arena& arena, const Score& score);

/// The number of enemies that walk or turn.
int patrols_in(const Arena& arena);

}  // namespace skulk::arena
