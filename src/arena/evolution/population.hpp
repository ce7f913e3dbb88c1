#pragma once

// A population of arenas, and the archive of the best that it has held.

#include <map>
#include <memory>

#include "arena/evolution/score.hpp"
#include "skulk/evolve.hpp"

namespace skulk::arena {

/// What arenas share that ask the same of a player: the numbers of enemies, patrols, takedowns and cones, and the side
/// of the straight line that the run takes, as -1, 0 or 1.
using Niche = std::array<int, 5>;

struct Individual {
    Arena arena;
    Score score;
    bool is_rescored = false;  // `rescore` has been called on it
};

/// Copies in a population share one individual, so only changed arenas are scored.
using Member = std::shared_ptr<Individual>;

/// One attempt at evolution. Each task draws from a stream of its own, so the order in which tasks run has no effect.
class Population {
public:
    /// Makes and scores the first generation. The rules and the options must outlive the population.
    Population(const EvolutionSettings& rules, std::uint64_t seed, const EvolveOptions& options);

    /// Advances one generation: mutates some members, scores them, and selects the next members.
    void breed();

    /// The figures of the present generation. The caller sets their `attempt`.
    [[nodiscard]] Generation statistics() const;

    /// The best arena of each niche so far, the fittest first.
    [[nodiscard]] std::vector<Member> archive() const;

    /// Replaces an individual's score by one from the full lattice, unless it has been scored at least that finely.
    void rescore(Individual& individual) const;

private:
    /// Runs numbered tasks, on the caller's threads if it gave any. Throws what the lowest failing task threw.
    void run_tasks(int tasks, const std::function<void(int)>& task) const;

    /// A new individual, scored on the coarse lattice.
    [[nodiscard]] Member scored(Arena arena) const;

    /// Counts newly scored members, and keeps each that has a run and is the best of its niche.
    void add_to_archive(const std::vector<Member>& fresh);

    /// Replaces the members by the elite and by draws from the offspring, the parents and the archive.
    void select(const std::vector<Member>& offspring, Random random);

    const EvolutionSettings& rules_;
    std::uint64_t seed_;
    const EvolveOptions& options_;
    std::vector<Member> members_;
    std::map<Niche, Member> archive_;
    int generation_ = 0;
    int solves_ = 0;  // the arenas scored so far
};

}  // namespace skulk::arena
