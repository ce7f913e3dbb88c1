#pragma once

#include <map>
#include <memory>

#include "arena/evolution/score.hpp"
#include "skulk/evolve.hpp"

namespace skulk::arena {

/// Arenas that ask the same of a player: so many enemies, patrols, takedowns and cones, on the same side of the direct
/// way.
using Niche = std::array<int, 5>;

struct Individual {
    Arena arena;
    Score score;
    bool is_rescored = false;  // scored again on the full lattice
};

/// Copies in a population are one individual, so only changed arenas are scored.
using Member = std::shared_ptr<Individual>;

/// One run of evolution. Every draw comes from a stream of its own, so the order in which tasks run has no effect.
class Population {
public:
    /// Makes and scores the first generation.
    Population(const EvolutionSettings& rules, std::uint64_t seed, const EvolveOptions& options);

    void breed();

    [[nodiscard]] Generation statistics() const;

    /// The best of each niche so far, the fittest first.
    [[nodiscard]] std::vector<Member> archive() const;

    /// Scores one again on the full lattice, unless that was done.
    void rescore(Individual& individual) const;

private:
    void run_tasks(int tasks, const std::function<void(int)>& task) const;
    [[nodiscard]] Member scored(Arena arena) const;
    void add_to_archive(const std::vector<Member>& fresh);
    void select(const std::vector<Member>& offspring, Random random);

    const EvolutionSettings& rules_;
    std::uint64_t seed_;
    const EvolveOptions& options_;
    std::vector<Member> members_;
    std::map<Niche, Member> archive_;
    int generation_ = 0;
    int solves_ = 0;
};

}  // namespace skulk::arena
