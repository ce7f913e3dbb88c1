#pragma once

// Breeding arenas from a rule set and a seed. docs/arenas.md describes the method, its settings and the fitness.

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "skulk/arena.hpp"
#include "skulk/rules.hpp"

namespace skulk {

/// How a population stands after one generation. Fitness has no unit, is 0 or more, and is rounded to thousandths.
struct Generation {
    int attempt = 1;    ///< Counts from 1. Evolution starts afresh while it has too few arenas that meet `require`.
    int number = 0;     ///< Of this generation, from 0 for the first population to `last`.
    int last = 0;       ///< The number that the attempt will end on, which is the rules' `generations`.
    int solves = 0;     ///< The arenas scored so far in this attempt.
    double best = 0;    ///< The highest fitness in the population.
    double mean = 0;    ///< The mean fitness, in which each copy of an arena counts.
    double worst = 0;   ///< The lowest fitness. An arena without a run has 0.
    int different = 0;  ///< The arenas in the population, not counting copies; from 1 to the rules' `population`.
    int niches = 0;     ///< The kinds of arena of which the archive holds a best one.
};

struct EvolveOptions {
    int count = 1;  ///< How many arenas to give. The first is the same for any count. [Limits: 1 to 1000]

    /// Lets you score arenas on your own threads. It must call `task` once with each number below `tasks`, and return
    /// when all have ended. Without it they run in turn. The result is the same either way, and `task` never throws.
    std::function<void(int tasks, const std::function<void(int)>& task)> run_tasks;

    /// If it is set, this is called after each generation, on the thread that called `evolve`.
    std::function<void(const Generation&)> report;
};

/// Breeds arenas that differ from one another, each with its run. The rules' method must be "arena".
/// Throws `Error` of the kind `unmet` if it cannot find so many that meet the rules.
std::vector<Arena> evolve(const Rules& rules, std::string_view seed, const EvolveOptions& options = {});

/// An SVG plot of the best, the mean and the worst fitness by generation.
std::string plot_fitness(std::span<const Generation> generations);

}  // namespace skulk
