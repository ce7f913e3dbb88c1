#pragma once

// A tactical arena: a small encounter in continuous space and time. The fields are those of the JSON format, which
// docs/arenas.md describes. Angles are degrees, clockwise from east.

#include <optional>
#include <string>
#include <vector>

#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// Simple, and possibly concave. It does not repeat its first corner.
using Polygon = std::vector<Position>;

struct Obstacle {
    Polygon polygon;
    bool blocks_player = true;
    bool blocks_enemy = true;
    bool blocks_sight = true;
    Extras extras;
};

struct RoutePoint {
    double second = 0;
    Position at;
    double facing = 0;
};

/// An enemy walks to a stop, turns to `facing` if there is one, and waits.
struct Stop {
    Position at;
    std::optional<double> facing;
    double wait = 0;
    Extras extras;
};

struct Enemy {
    double range = 40;
    double fov = 60;
    std::vector<RoutePoint> route;  ///< What the enemy does. If it is empty, `plan_patrols` makes it from `patrol`.
    bool loop = false;              ///< Whether the route repeats. Otherwise its last pose is held.

    std::vector<Stop> patrol;
    bool back_and_forth = false;  ///< Otherwise the last stop leads on to the first.
    double speed = 12;
    double turn = 180;  ///< Degrees a second.
    Extras extras;
};

struct Skill {
    std::string type = "takedown";  ///< skulk uses no other type.
    double range = 3;
    double time = 0.8;
    std::optional<int> uses;  ///< Nothing for no limit.
    Extras extras;
};

struct Pickup {
    Position at;
    double radius = 0;
    Skill skill;
    Extras extras;
};

struct RunPoint {
    double second = 0;
    Position at;
};

struct Takedown {
    double second = 0;  ///< When it begins: the format's "time".
    std::string skill = "takedown";
    int enemy = 0;
    std::optional<int> pickup;  ///< If the skill came from one.
    Extras extras;
};

struct ArenaRun {
    std::vector<RunPoint> path;
    std::vector<Takedown> actions;
    Extras extras;
};

struct Arena {
    struct Goal {
        Position at;
        double radius = 0;
        Extras extras;
    };
    struct Player {
        double speed = 18;
        double clearance = 2;
        Extras extras;
    };
    struct Alert {
        double fill = 1.2;
        double drain = 6;
        Extras extras;
    };

    std::string name;
    std::string seed;
    int rank = 0;  ///< Among the arenas evolved from one seed, from 1.
    std::string generator;
    std::optional<Origin> rules;

    Polygon bounds;
    Position start;
    Goal goal;
    Player player;
    Alert alert;
    double first_wait = 0;
    std::optional<double> time_limit;
    std::vector<Obstacle> obstacles;
    std::vector<Enemy> enemies;
    std::vector<Skill> skills;
    std::vector<Pickup> pickups;
    std::optional<ArenaRun> run;

    std::vector<Fingerprint> fingerprint;
    std::vector<Metric> metrics;
    Extras extras;
};

/// Gives each enemy that has a patrol but no route the shortest route through its stops. Throws `Error` if there is
/// none. Returns warnings of what has no effect: a patrol beside a route that it would not give, a misspelt key.
std::vector<std::string> plan_patrols(Arena& arena);

struct ArenaSolveOptions {
    /// Units between the points searched. With 0 it suits the arena's size, and is halved once if no run is found.
    double resolution = 0;
};

/// Gives an arena the quickest run found, replayed and never caught, unless its own is sound and quicker. If there is
/// none, throws `Error` of the kind `unmet`, which states the resolution and the time limit.
Arena solve(Arena arena, const ArenaSolveOptions& options = {});

}  // namespace skulk
