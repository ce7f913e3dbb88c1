#pragma once

// The search for the quickest plan on one lattice.

#include <optional>

#include "arena/solver/plan.hpp"
#include "arena/solver/visibility_cache.hpp"

namespace skulk::arena {

/// What a search looks for, and how long it may go on.
struct SearchOptions {
    static constexpr int never_seen = 4;  // the caution at which no enemy may see the player at all

    double seconds = 0;  // the latest that a run may end
    int caution = 0;     // see `Meters`; up to `never_seen`
    int budget = 0;      // the most states, after which the search gives up

    /// Above 0, the search goes on to look for runs with fewer takedowns that are slower by at most this share.
    double tolerance = 0;
};

/// The quickest plan, if one was found, and what it takes.
struct SearchResult {
    std::optional<Plan> plan;
    double seconds = 0;    // at which the plan ends
    int takedowns = 0;     // the fewest of any run within the tolerance
    int pickups = 0;       // how many pickups that run's takedowns use
    int cones = 0;         // how many enemies see the quickest run at some time
    bool gave_up = false;  // the search ran out of states or memory, so a run may still exist
};

/// Finds the quickest run over a lattice. It only samples sight, so its plan still has to be replayed.
SearchResult search(const World& world, const Lattice& lattice, VisibilityCache& visibility,
                    const SearchOptions& options);

}  // namespace skulk::arena
