#pragma once

// The keys of a rule file of the arena method, which docs/arenas.md explains. Chances, and the weights of mutations,
// are in thousandths. Lengths are in units, angles in degrees and times in seconds.

#include "rules/rule_set.hpp"
#include "skulk/arena.hpp"

namespace skulk::arena {

/// The fields are named as the keys are.
struct EvolutionSettings {
    int population = 0;
    int generations = 0;
    Arena arena;  // what every arena starts from; its obstacles and enemies stay

    struct {
        Range count;
        Enemy prototype;        // the range, fov, speed and turn of each added enemy
        int stops = 0;          // the most of one patrol
        double wait = 0;        // the longest at a stop
        int patrols = 0;        // the most added enemies with more than one stop
        double from_start = 0;  // the least distance of a stop from the start
    } enemies;

    struct {
        Range count;
        double least_area = 0;
        double most_area = 0;
        double thinnest = 0;          // the least width of a rectangle
        std::array<int, 3> blocks{};  // the chances to block the player, enemies and sight
    } obstacles;

    struct {
        int chance = 0;                // that a member is changed in a generation
        std::array<int, 3> weights{};  // of a change to the obstacles, the enemies and the bounds
        double shift = 0;              // the most that a thing moves at once, along each axis
        double turn = 0;               // the most that it turns at once
        double bounds_shift = 0;       // the most that a corner of the bounds moves in all
        int aim = 0;                   // the chance that a thing is put near the best run, or faces it
    } mutation;

    struct {
        bool is_random = false;  // a new random arena takes the place of each mutation
        int elite = 0;           // how many of the best always stay
        double parents = 0;      // the factor on a parent's fitness
        double base = 0;         // the weight that every arena has in the roulette
        int pressure = 0;        // the power to which fitness, as a share of the best, is raised
        int from_archive = 0;    // the chance that a member is drawn from the archive
        double distinct = 0;     // the least mean distance between the enemies of two winners
    } selection;

    struct {
        // The first eight are the constants of `fitness_of`.
        double step = 0;
        double obstacle = 0;
        double enemy = 0;
        double divisor = 0;
        double takedown = 0;
        double cone = 0;
        double pickup = 0;
        double lost = 0;
        double tolerance = 0;  // a thing is forced if avoiding it takes more than this share longer
        double slowest = 0;    // the greatest slowdown that is searched for
        int points = 0;        // of the coarse lattice
    } fitness;
};

/// A rule set of the arena method.
struct ArenaRules : rules::RuleSet {
    EvolutionSettings evolution;
};

/// Reads the value of "arena". It is passed in, since the format's reader lies in src/formats, which builds on this.
using ArenaReader = Arena (*)(const Json&);

/// Reads a merged rule document of the arena method. Throws `Error`, naming the line, on a bad key or value.
ArenaRules read_rules(const Json& document, Origin origin, ArenaReader read_arena);

}  // namespace skulk::arena
