#pragma once

// The arena method's settings. docs/arenas.md explains each. Chances and weights are in thousandths.

#include "rules/rule_set.hpp"
#include "skulk/arena.hpp"

namespace skulk::arena {

struct EvolutionSettings {
    int population = 0;
    int generations = 0;
    Arena arena;

    struct {
        Range count;
        Enemy prototype;
        int stops = 0;
        double wait = 0;
        int patrols = 0;
        double from_start = 0;
    } enemies;

    struct {
        Range count;
        double least_area = 0;
        double most_area = 0;
        double thinnest = 0;
        std::array<int, 3> blocks{};  // the player, enemies, sight
    } obstacles;

    struct {
        int chance = 0;
        std::array<int, 3> weights{};  // of obstacles, enemies, bounds
        double shift = 0;
        double turn = 0;
        double bounds_shift = 0;
        int aim = 0;
    } mutation;

    struct {
        bool is_random = false;
        int elite = 0;
        double parents = 0;
        double base = 0;
        int pressure = 0;
        int from_archive = 0;
        double distinct = 0;
    } selection;

    struct {
        double step = 0;
        double obstacle = 0;
        double enemy = 0;
        double divisor = 0;
        double takedown = 0;
        double cone = 0;
        double pickup = 0;
        double lost = 0;
        double tolerance = 0;
        double slowest = 0;
        int points = 0;
    } fitness;
};

/// A rule set of the arena method.
struct ArenaRules : rules::RuleSet {
    EvolutionSettings evolution;
};

using ArenaReader = Arena (*)(const Json&);

/// Validates a merged rule document of the arena method.
ArenaRules read_rules(const Json& document, Origin origin, ArenaReader read_arena);

}  // namespace skulk::arena
