#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "stealth/run/itinerary.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

/// Where the way is shut, and by whom, the most watchful first.
struct Blockage {
    Cell cell;
    std::vector<int> observers;
    bool proven = true;  // false if the search gave up
};

struct Adjustment {
    int observer = none;       // `none` if nothing could be done
    bool only_shrank = false;  // it sees nothing that it did not see before, so the run so far still holds
};

/// How far the player may stray from the shortest walk.
enum class SearchScope {
    same_rooms,  // through the same rooms, by the same unwatched cells; the cost is linear in the walk
    whole_level  // so the run is the quickest that does the same things in the same order
};

struct RunResult {
    std::optional<std::string> steps;
    Blockage blockage;  // without steps
};

/// Finds an unseen run along an itinerary. Where the way is shut, `mend` may change an observer and update the watch.
RunResult find_run(const Level& level, const Itinerary& plan, const VisionTable& vision, SearchScope scope,
                   const std::function<Adjustment(const Blockage&)>& adjust = {});

/// Whether an observer who is still on during a leg sees a cell.
inline bool is_seen_on_leg(const Level& level, const Itinerary& plan, const VisionTable& vision, Cell cell,
                           long long tick, int leg) {
    return any_of(vision.near(cell), [&](int observer) {
        return vision[observer].sees(cell, tick) && plan.off_from(level.observers[observer]) > leg;
    });
}

/// "the way is shut at [3,4,0] by guard 2 and camera 5".
std::string describe(const Level& level, const Blockage& blockage);

}  // namespace skulk::stealth
