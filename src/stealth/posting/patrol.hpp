#pragma once

// Turns walks and looks into observers' keyframes. Every
// period is a power of two or three times one, so the periods of several observers have a small common multiple.

#include <optional>
#include <vector>

#include "rules/security.hpp"
#include "stealth/posting/roadmap.hpp"

namespace skulk::stealth {

/// An observer's keyframes. The last repeats the pose of the first, and its tick is the period.
using Route = std::vector<Keyframe>;

/// Returns the multiple of 45 degrees, clockwise from east, that is nearest to a direction.
int facing_toward(Point way);

/// A cell of a walk at which the guard stops once on each round, to look at something.
struct Halt {
    Point at;
    int facing = 0;  // degrees
    int ticks = 0;
};

/// How a guard goes along its walk.
struct Gait {
    /// Thousandths of a cell a tick. Without it, each step takes two ticks, even a diagonal one.
    std::optional<int> speed;
    std::vector<Halt> halts;
};

/// Returns the tour that visits the corners in order, a cell at a time.
Walk along_corners(const std::vector<Point>& corners);

/// Returns a route round a tour, or there and back along any other walk. The grammar of Xu, Tremblay and Verbrugge
/// (2014) breaks it up with pauses, scans and pacing.
Route patrol_route(const Walk& walk, const rules::PatrolGrammar& grammar, Random& random, Gait gait = {});

/// A direction in which a standing observer looks for a while.
struct Look {
    int facing = 0;  // degrees
    int ticks = 0;   // the least time for which it is held
};

/// Returns a route that stays on a cell, and turns from each look to the next at `speed` degrees a tick.
Route standing_route(Point at, const std::vector<Look>& looks, int speed);

/// Returns the same route, begun at a random one of its keyframes.
Route with_random_phase(const Route& route, Random& random);

/// Returns the same route, begun at a tick within its period. Returns nothing unless the pose at that tick is of whole
/// or half cells and degrees, since rounding it would bend the route.
std::optional<Route> begun_at(const Route& route, int tick);

}  // namespace skulk::stealth
