#pragma once

// Lays the proof's solution out on a level's cells, as the legs that a run must follow. It takes no heed of observers.

#include <map>
#include <string>
#include <vector>

#include "proof/puzzle.hpp"
#include "stealth/run/steps.hpp"

namespace skulk::stealth {

/// How a lock stands toward a player who may use it or leave it, as they please.
enum class Access { shut, one_way, open };

struct LockChange {
    int lock = none;  // an index into `Level::locks`
    Access access = Access::shut;
};

/// A stretch of the solution, from one thing that the player does to the next.
struct Leg {
    /// What the player does on the leg's last cell. Only the last leg, to the goal, ends with a mere `place`. Only a
    /// lock that does not stay open has a leg for leaving it.
    enum class End { place, use_item, enter_lock, leave_lock };
    End end = End::place;
    int lock = none;                  // the index of the lock that is entered or left
    Side way = north;                 // the direction in which that lock is crossed
    int deadline = 0;                 // for a timed lock, the most ticks that the leg may take; otherwise 0
    std::vector<Cell> walk;           // a shortest walk, with both its ends
    std::vector<LockChange> changes;  // those that hold from this leg on
};

/// Which way the dash from a switch to its timed lock may take. By the rules of play, any other lock on the way shuts
/// the timed one, even a door that stands open.
enum class Dash { round_all_locks, through_open_doors };

/// The legs from the start to the goal. Each begins on the cell where the one before ends.
struct Itinerary {
    std::vector<Leg> legs;
    std::map<std::string, int, std::less<>> worked_by;  // for each switch that is worked, the leg that first does so
    Dash dash = Dash::round_all_locks;

    /// Returns the first leg on which an observer is switched off, or the number of legs if it never is.
    [[nodiscard]] int off_from(const Observer& observer) const {
        const auto found = worked_by.find(observer.disabled_by);
        return found == worked_by.end() ? count(legs) : found->second + 1;
    }

    /// Returns the ticks that all legs take with nobody watching.
    [[nodiscard]] int ticks() const;
};

/// Returns the itinerary for the actions, which must be a solution that the proof gave for this level.
Itinerary itinerary_of(const Level& level, const std::vector<proof::Action>& actions,
                       Dash dash = Dash::round_all_locks);

/// Returns an itinerary that uses the same items in the same order, by any route. Its legs may pass every lock that the
/// player can open at no loss, and it names only the crossings that a later leg depends on.
Itinerary open_itinerary_of(const Level& level, const std::vector<proof::Action>& actions);

}  // namespace skulk::stealth
