#pragma once

// A tactical arena: a small encounter in continuous space and time. The fields are those of the JSON format, which
// docs/arenas.md describes.
// Lengths are in units of your own choice. x grows east and y south, and each coordinate is from -1e6 to 1e6. Angles
// are degrees, clockwise from east, and times are seconds. Limits include their ends, and a function that is given an
// arena beyond them throws `Error`. Each `extras` holds the fields of its object that skulk does not know.

#include <optional>
#include <string>
#include <vector>

#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// At least three corners in order, either way round, without repeating the first. It may be concave, but it must have
/// an area and its sides may not cross. The polygons of an arena have at most 2,000 corners in all.
using Polygon = std::vector<Position>;

/// A shape that blocks any of the player, enemies and sight. Obstacles may overlap.
struct Obstacle {
    Polygon polygon;            ///< Its outline.
    bool blocks_player = true;  ///< Whether the player must keep the clearance from it.
    bool blocks_enemy = true;   ///< Whether patrols are planned round it.
    bool blocks_sight = true;   ///< Whether its sides hide the player from enemies.
    Extras extras;
};

/// An enemy's pose at one time. Between two points, both its place and its facing change linearly.
struct RoutePoint {
    double second = 0;  ///< 0 for the first point, and then rising. [Limits: 0 to 1e6] [Units: seconds]
    Position at;        ///< Where the enemy stands.

    /// Where it looks. The number is not wrapped, so 350 to 370 is a short turn, and 350 to 10 a long one.
    /// [Limits: -1e7 to 1e7] [Units: degrees]
    double facing = 0;
};

/// A stop of a patrol. The enemy walks to it, turns to `facing` if there is one, and waits.
struct Stop {
    Position at;                   ///< Within the bounds, and outside every obstacle that blocks enemies.
    std::optional<double> facing;  ///< Where the enemy looks while it waits. [Limits: -3600 to 3600] [Units: degrees]
    double wait = 0;               ///< How long it waits. [Limits: 0 to 3600] [Units: seconds]
    Extras extras;
};

/// An enemy with a cone of view. It needs a route or a patrol, and follows the route if it has both.
struct Enemy {
    double range = 40;              ///< How far it sees. [Limits: 0 to 1e6] [Units: length]
    double fov = 60;                ///< The whole width of its cone. [Limits: 0 to 360] [Units: degrees]
    std::vector<RoutePoint> route;  ///< What the enemy does. If it is empty, `plan_patrols` makes it from `patrol`.
    bool loop = false;              ///< Whether the route repeats. Otherwise its last pose is held.

    std::vector<Stop> patrol;     ///< The stops that a route is planned through. [Limit: 100 stops]
    bool back_and_forth = false;  ///< Whether it returns through its stops. Otherwise the last leads to the first.
    double speed = 12;            ///< How fast a planned route walks. [Limits: 0.001 to 1e6] [Units: length/second]
    double turn = 180;            ///< How fast a planned route turns. [Limits: 0.001 to 1e6] [Units: degrees/second]
    Extras extras;
};

/// Something that the player can do to an enemy.
struct Skill {
    std::string type = "takedown";  ///< Only "takedown" has an effect. A skill of another type is kept.
    double range = 3;               ///< How near the enemy must be when it starts. [Limits: 0 to 1e6] [Units: length]
    double time = 0.8;              ///< How long the player stands still for it. [Limits: 0 to 3600] [Units: seconds]
    std::optional<int> uses;        ///< How often it can be used, or nothing for no limit. [Limits: 0 to 1e6]
    Extras extras;
};

/// A skill that lies in the arena. The player gains it when a point of the run's path is within its radius.
struct Pickup {
    Position at;        ///< Its centre.
    double radius = 0;  ///< How near the player must come. [Limits: 0 to 1e6] [Units: length]
    Skill skill;        ///< What the player gains.
    Extras extras;
};

/// The player's place at one time. Between two points the player walks straight, at an even speed.
struct RunPoint {
    double second = 0;  ///< In a sound run, 0 for the first point and then rising. [Limits: 0 to 3600] [Units: seconds]
    Position at;        ///< Where the player is.
};

/// An action of a run. The player stands still for the skill's time, and the enemy is gone at its end.
struct Takedown {
    double second = 0;               ///< When it begins; "time" in JSON. [Limits: 0 to 3600] [Units: seconds]
    std::string skill = "takedown";  ///< The type of the skill used. Only "takedown" passes `check_arena`.
    int enemy = 0;                   ///< An index of `Arena::enemies`.
    std::optional<int> pickup;       ///< An index of `Arena::pickups`, if the skill came from one.
    Extras extras;
};

/// One way of playing an arena from its start to its goal. `check_arena` says whether it keeps the rules.
struct ArenaRun {
    std::vector<RunPoint> path;     ///< At least one point. A sound path begins at the start and ends in the goal.
    std::vector<Takedown> actions;  ///< In any order.
    Extras extras;
};

/// An encounter, with its run and the record of where it came from if it has them.
struct Arena {
    /// The disc in which a run must end.
    struct Goal {
        Position at;        ///< Its centre.
        double radius = 0;  ///< How near the player must come. [Limits: 0 to 1e6] [Units: length]
        Extras extras;
    };

    /// How the player moves.
    struct Player {
        double speed = 18;     ///< The fastest walk. [Limits: 0.001 to 1e6] [Units: length/second]
        double clearance = 2;  ///< The distance kept from what blocks the player. [Limits: 0 to 1e6] [Units: length]
        Extras extras;
    };

    /// Each enemy has a meter, which fills while it sees the player and drains otherwise. A player in sight is caught
    /// when the meter times the enemy's range reaches their distance.
    struct Alert {
        double fill = 1.2;  ///< The time for a meter to rise from 0 to 1. [Limits: 0.001 to 1e6] [Units: seconds]
        double drain = 6;   ///< The time for it to fall from 1 to 0. [Limits: 0.001 to 1e6] [Units: seconds]
        Extras extras;
    };

    std::string name;             ///< A title of the designer's. It may be empty.
    std::string seed;             ///< The seed that it was evolved from, or empty.
    int rank = 0;                 ///< Its place among the arenas of that seed, from 1; 0 if it was not evolved.
    std::string generator;        ///< The program that made it, with its version.
    std::optional<Origin> rules;  ///< The rules that it was evolved by.

    Polygon bounds;  ///< The outline of the arena, which blocks everything.
    Position start;  ///< Where the player stands at second 0. A run needs the clearance there.
    Goal goal;
    Player player;
    Alert alert;

    /// How long a run must first stand at the start. [Limits: 0 to 3600] [Units: seconds]
    double first_wait = 0;

    /// The latest that a run may end. Without it, `solve` searches for 120 seconds after the first wait.
    /// [Limits: 0 to 3600] [Units: seconds]
    std::optional<double> time_limit;

    std::vector<Obstacle> obstacles;  ///< Their number is limited only by that of their corners.
    std::vector<Enemy> enemies;       ///< A takedown names one by its index. [Limit: 32]
    std::vector<Skill> skills;        ///< What the player can do from the start. [Limit: 16, with the pickups]
    std::vector<Pickup> pickups;      ///< The skills that can be gained on the way.
    std::optional<ArenaRun> run;      ///< From `solve`, `evolve` or the designer.

    std::vector<Fingerprint> fingerprint;  ///< Hashes of the "arena" and its "run", from `solve` or `evolve`.
    std::vector<Metric> metrics;           ///< The measures that docs/arenas.md lists. Each must be finite.
    Extras extras;
};

/// Gives each enemy that has a patrol but no route the shortest route through its stops. Throws `Error` if there is
/// none. Returns warnings of what has no effect, such as a misspelt key, or a patrol that disagrees with its route.
std::vector<std::string> plan_patrols(Arena& arena);

struct ArenaSolveOptions {
    /// The distance between the points searched. With 0 it suits the arena's size, and is halved once if no run is
    /// found. [Limits: 0, or 0.005 to 1e6, for at most 4 million points] [Units: length]
    double resolution = 0;
};

/// Returns the arena with the quickest run found, replayed and never caught, unless its own is sound and quicker. It
/// also plans the patrols, and sets the fingerprints and metrics. If there is no run, throws `Error` of the kind
/// `unmet`, which states the resolution and the time limit.
Arena solve(Arena arena, const ArenaSolveOptions& options = {});

}  // namespace skulk
