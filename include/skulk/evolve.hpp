#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "skulk/arena.hpp"
#include "skulk/rules.hpp"

namespace skulk {

/// How a population stands after one generation.
struct Generation {
    int attempt = 1;  ///< Evolution starts afresh while it has too few arenas that meet `require`.
    int number = 0;   ///< 0 is the first population.
    int last = 0;     ///< The number that the attempt will end on.
    int solves = 0;   ///< The arenas scored so far in this attempt.
    double best = 0;  ///< Fitness.
    double mean = 0;
    double worst = 0;
    int different = 0;  ///< Arenas in the population that are not copies.
    int niches = 0;     ///< In the archive.
};

struct EvolveOptions {
    int count = 1;  ///< How many arenas to give. The first is the same for any count.

    /// Must call `task` once with each number below `tasks`, on any threads, and return when all have ended.
    /// Without it they run in turn. The result is the same either way, and `task` never throws.
    std::function<void(int tasks, const std::function<void(int)>& task)> run_tasks;

    /// Called after each generation.
    std::function<void(const Generation&)> report;
};

/// Breeds arenas that differ from one another, each with its run. The rules' method must be "arena".
/// Throws `Error` of the kind `unmet` if it cannot find so many that meet the rules.
std::vector<Arena> evolve(const Rules& rules, std::string_view seed, const EvolveOptions& options = {});

/// An SVG plot of the best, the mean and the worst fitness by generation.
std::string plot_fitness(std::span<const Generation> generations);

}  // namespace skulk
