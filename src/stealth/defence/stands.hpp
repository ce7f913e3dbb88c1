#pragma once

// Places for observers who keep to one cell: sentries, guards who watch a valuable, and cameras on walls.

#include <functional>
#include <optional>

#include "stealth/defence/site.hpp"
#include "stealth/posting/patrol.hpp"

namespace skulk::stealth {

struct StandWish {
    Cell target;           // what the observer is to watch
    bool must_see = true;  // or else any cell near the target will do
    Duty duty = Duty::stand;
    FairPlay fair;
    std::function<bool(Point)> may_stand;
};

/// Returns a route on a vacant cell near the target, for an observer whose type and senses are set. It looks at the
/// target, and then away for long enough to slip by; a preoccupied guard only looks away. A camera's cell is beside a
/// wall. Returns nothing if no cell suits.
std::optional<Route> find_stand(const Site& site, const Observer& observer, const StandWish& wish, Random& random);

}  // namespace skulk::stealth
