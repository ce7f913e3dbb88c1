#pragma once

#include <map>
#include <string>
#include <vector>

#include "proof/puzzle.hpp"
#include "stealth/run/steps.hpp"

namespace skulk::stealth {

/// A stretch of the lock solution between two things that the player does.
struct Leg {
    enum class End { place, use_item, enter_lock, leave_lock };
    End end = End::place;
    int lock = none;
    Side way = north;        // through the lock
    int deadline = 0;        // for a timed lock: the ticks from the leg's start
    std::vector<Cell> walk;  // a shortest one, observers aside, with both its ends
};

/// The lock solution on cells.
struct Itinerary {
    std::vector<Leg> legs;
    std::map<std::string, int, std::less<>> worked_by;  // for each switch that is worked, the leg that first does so

    /// The first leg on which an observer is switched off.
    [[nodiscard]] int off_from(const Observer& observer) const {
        const auto found = worked_by.find(observer.disabled_by);
        return found == worked_by.end() ? count(legs) : found->second + 1;
    }

    /// The ticks that it takes with nobody watching.
    [[nodiscard]] int ticks() const;
};

Itinerary itinerary_of(const Level& level, const std::vector<proof::Action>& actions);

}  // namespace skulk::stealth
