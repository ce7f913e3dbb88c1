// Searches once for the best run and the fewest takedowns, and again for a run that is never seen. The fitness extends
// that of Chudáček (2024, 3.2.1) by the time that the enemies cost the player.

#include "arena/evolution/score.hpp"

#include "arena/solver/record.hpp"
#include "arena/solver/solver.hpp"

namespace skulk::arena {
namespace {

// The search's budget for each point of the lattice. An arena that needs more is scored as having no run.
constexpr int states_for_a_point = 60;

}  // namespace

Score score_of(const Arena& arena, const EvolutionSettings& rules, int points) {
    const World world(arena);
    const Lattice lattice(world, step_for(arena, points));
    VisibilityCache visibility(world, lattice);
    Score score;
    score.empty_seconds = arena.first_wait + lattice.seconds_to_goal(lattice.start());
    SearchOptions options{std::min(seconds_allowed(arena), score.empty_seconds * rules.fitness.slowest), 0,
                          points * states_for_a_point, rules.fitness.tolerance};
    SearchResult best = search(world, lattice, visibility, options);
    if (!best.plan) return {};
    score.plan = std::move(*best.plan);
    score.seconds = best.seconds;
    score.takedowns = best.takedowns;
    score.pickups = best.pickups;

    // Cones count only if no run within the tolerance stays out of all of them.
    options.seconds = std::min(seconds_allowed(arena), best.seconds * (1 + rules.fitness.tolerance));
    options.tolerance = 0;
    options.caution = SearchOptions::never_seen;
    if (best.cones > 0 && !search(world, lattice, visibility, options).plan) score.cones = best.cones;
    score.fitness = fitness_of(arena, score, rules);
    return score;
}

double fitness_of(const Arena& arena, const Score& score, const EvolutionSettings& rules) {
    const auto& weights = rules.fitness;
    const double clutter =
        weights.obstacle * count(arena.obstacles) + weights.enemy * count(arena.enemies) + weights.divisor;
    return score.seconds / weights.step / clutter + weights.takedown * score.takedowns + weights.cone * score.cones +
           weights.pickup * score.pickups + weights.lost * std::max(0.0, score.seconds - score.empty_seconds);
}

std::vector<Metric> measure(const Arena& arena, const Score& score) {
    std::vector<Metric> metrics = measure(arena, score.seconds, score.empty_seconds);
    metrics.insert(metrics.end(), {{"patrols", 1.0 * patrols_in(arena)},
                                   {"takedowns", 1.0 * score.takedowns},
                                   {"cones", 1.0 * score.cones},
                                   {"pickups", 1.0 * score.pickups},
                                   {"fitness", rounded(score.fitness)}});
    return metrics;
}

int patrols_in(const Arena& arena) {
    return count_if(arena.enemies, [](const Enemy& enemy) { return count(enemy.route) > 1; });
}

}  // namespace skulk::arena
