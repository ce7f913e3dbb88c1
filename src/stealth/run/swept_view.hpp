#pragma once

// Finds where an observer could catch a player who moves smoothly and may be early or late. It errs only toward danger:
// a run that keeps off its cells at whole ticks is fair at every moment in between.

#include <array>
#include <span>
#include <unordered_map>
#include <vector>

#include "level/fair_play.hpp"
#include "stealth/run/field_of_view.hpp"
#include "stealth/run/line_of_sight.hpp"

namespace skulk::stealth {

/// Works out dangerous cells in one level, which must outlive it and keep its terrain and its `lit` cells.
class SweptView {
public:
    SweptView(const Level& level, FairPlay fair);

    /// Whether an observer's range is short enough to be swept.
    static bool can_sweep(const Observer& observer) { return observer.range <= widest_radius; }

    /// Returns, for each tick of the observer's period, the cells that a player must not be on.
    Frames frames_of(const Observer& observer);

private:
    /// An observer's senses in fixed point, and the cells that they reach to each side.
    struct Reach {
        Fixed range = 0;
        Fixed dark_range = 0;
        Fixed fov = 0;
        Fixed distance = 0;
        int radius = 0;
    };

    /// Where in `rows_` a square around a cell begins. Each of its rows is a word for lit cells and then one for dark.
    using Square = std::size_t;
    using Key = std::array<Fixed, 3>;
    struct KeyHash {
        std::size_t operator()(const Key& key) const noexcept;
    };

    Frames sweep_each_tick(const Observer& observer);
    void sweep(const Reach& reach, int floor, Pose from, Pose to, std::vector<Strip>& seen);
    Square in_sight_of(Cell cell, int radius);
    Square within_reach(const Reach& reach, Pose from, Pose to);

    FairPlay fair_;
    BitGrid walkable_;
    BitGrid opaque_;
    BitGrid exposed_;
    BitGrid dark_;
    std::vector<Word> rows_;
    std::unordered_map<Key, Square, KeyHash> in_sight_;
    std::unordered_map<Key, Square, KeyHash> within_reach_;
};

}  // namespace skulk::stealth
