#pragma once

#include <vector>

#include "proof/closure.hpp"
#include "proof/simplify.hpp"

namespace skulk::proof {

/// Plays moves of a simplified puzzle out in the whole one, fetching only the keys that it needs on the way.
class Walker {
public:
    Walker(const Level& level, const Puzzle& puzzle, const Simplified& simplified);

    // Each returns false if it found no way.
    bool play(const Action& action);
    bool go_to(int region);

    /// Uses any item, if it lies within the player's group. A toggle is left alone, since the plan relies on its state.
    bool run_errand(int item, int region);

    /// Takes the objectives that lie within the player's group, nearest first.
    bool collect_objectives();

    [[nodiscard]] const std::vector<Action>& actions() const { return actions_; }

    // What a closure asks of a player.
    [[nodiscard]] Closure::Access access(int link, int side) const;
    [[nodiscard]] int held(int name) const { return held_[name]; }
    [[nodiscard]] bool is_left(int find) const { return !taken_[find]; }
    [[nodiscard]] bool is_enough(int region) const;

private:
    /// What the closure looks for: a region, or else a find of a name, where `none` means an objective.
    struct Target {
        int region = none;
        int name = none;
    };

    [[nodiscard]] int nearest_pickup(int name);
    [[nodiscard]] int lacking(int link) const;
    bool use(int find);
    void cross(int link, int side);

    const Level& level_;
    const Puzzle& puzzle_;
    Closure closure_;
    std::vector<bool> usable_;
    std::vector<bool> changed_;
    std::vector<bool> taken_;
    std::vector<int> held_;  // for a toggle, its state
    std::vector<int> link_of_lock_;
    std::vector<int> pickup_of_item_;
    std::vector<Action> actions_;
    Target target_;
    int here_;
    Cell cell_;
    bool two_way_ = false;
    int depth_ = 0;
    long long errands_left_;
};

}  // namespace skulk::proof
