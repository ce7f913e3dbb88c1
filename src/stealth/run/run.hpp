#pragma once

// The search for a run that follows an itinerary and that no observer sees.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "stealth/run/effort.hpp"
#include "stealth/run/itinerary.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

/// Where the way is shut, and by whom.
struct Blockage {
    Cell cell;
    std::vector<int> observers;  // their indices; first the one who watches the place most of the time
    bool proven = true;          // false if the search gave up, or covered only a part of the level
};

/// What was done about a blockage.
struct Adjustment {
    int observer = none;       // the observer who was changed, or `none` if nothing could be done
    bool only_shrank = false;  // whether it sees nothing new, so that the run so far still holds
};

/// How far the player may stray from the shortest walk.
enum class SearchScope {
    same_rooms,   // through the same rooms, by the same unwatched cells; the cost is linear in the walk
    small_level,  // anywhere in a level of up to some hundred rooms, and otherwise through the same rooms
    whole_level   // anywhere, so the run is the quickest for the itinerary, unless the level is too large
};

struct SearchOptions {
    SearchScope scope = SearchScope::whole_level;
    bool allows_no_delay = false;  // whether the run must be as quick as with nobody watching

    /// If given, it is called wherever the way is shut. It may change an observer, and must then update the vision.
    std::function<Adjustment(const Blockage&)> adjust;

    /// Whether a run will do whose earlier part an adjusted observer may see.
    bool is_draft = false;
    Effort* effort = nullptr;  // if given, it pays for the search
};

/// The steps of a run, or else the reason why there are none.
struct RunResult {
    std::optional<std::string> steps;
    Blockage blockage;  // only meaningful without steps
};

/// Finds an unseen run along an itinerary. It fails with the last blockage if no observer is adjusted for it, or if the
/// adjustments keep spoiling the earlier part of the run.
RunResult find_run(const Level& level, const Itinerary& plan, const VisionTable& vision,
                   const SearchOptions& options = {});

/// Whether any observer who is still switched on during a leg sees a cell at a tick.
inline bool is_seen_on_leg(const Level& level, const Itinerary& plan, const VisionTable& vision, Cell cell,
                           long long tick, int leg) {
    return any_of(vision.near(cell), [&](int observer) {
        return vision[observer].sees(cell, tick) && plan.off_from(level.observers[observer]) > leg;
    });
}

/// Words a blockage for a message, as in "the way is shut at [3,4,0] by guard 2 and camera 5".
std::string describe(const Level& level, const Blockage& blockage);

}  // namespace skulk::stealth
