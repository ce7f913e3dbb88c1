#pragma once

// Keyframes for observers. Guards walk half a cell a tick, so a player can overtake them. Every period is a power of
// two or three times one, so any few have a small common multiple.

#include <vector>

#include "rules/security.hpp"
#include "stealth/posting/roadmap.hpp"

namespace skulk::stealth {

using Route = std::vector<Keyframe>;

/// The nearest multiple of 45 degrees.
int facing_toward(Point way);

/// A walk, broken up by the grammar of Xu, Tremblay and Verbrugge (2014).
Route patrol_route(const Walk& walk, const rules::PatrolGrammar& grammar, Random& random);

struct Look {
    int facing = 0;
    int ticks = 0;  // for which it is held
};

/// Stays on a cell, and turns from each look to the next at so many degrees a tick.
Route standing_route(Point at, const std::vector<Look>& looks, int speed);

/// The same route, begun at another of its keyframes.
Route with_random_phase(const Route& route, Random& random);

}  // namespace skulk::stealth
