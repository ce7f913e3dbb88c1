#pragma once

#include <optional>

#include "arena/solver/plan.hpp"
#include "arena/solver/visibility_cache.hpp"

namespace skulk::arena {

struct SearchOptions {
    static constexpr int never_seen = 4;

    double seconds = 0;  // the latest that a run may end
    int caution = 0;     // see `Meters`; up to `never_seen`
    int budget = 0;      // states

    /// A run that is slower by this share still counts for how few takedowns are needed.
    double tolerance = 0;
};

struct SearchResult {
    std::optional<Plan> plan;
    double seconds = 0;
    int takedowns = 0;  // the fewest within the tolerance
    int pickups = 0;    // whose skill is used for those
    int cones = 0;      // enemies who see the player at some time
    bool gave_up = false;
};

/// The quickest run over a lattice. It judges sight only at the lattice's points, so its plan still has to be replayed.
SearchResult search(const World& world, const Lattice& lattice, VisibilityCache& visibility,
                    const SearchOptions& options);

}  // namespace skulk::arena
