#pragma once

// Turns a way through a simplified puzzle into a way through the whole one. The search says nothing of how to move
// within a group of regions, so this fills in the keys to fetch and the locks to cross.

#include <vector>

#include "proof/reachability.hpp"
#include "proof/simplify.hpp"

namespace skulk::proof {

/// A player who begins at the start and records each action. It fetches only the keys that it needs. Unless `play` says
/// otherwise, it crosses only links that lose nothing, and the places that those lead to are "within reach".
///
/// Each function that moves the player returns false if it finds no way. The player may have moved by then.
class Playthrough {
public:
    /// The level and the puzzle must outlive the playthrough.
    Playthrough(const Level& level, const Puzzle& puzzle, const Simplified& simplified);

    /// Plays an action of the simplified puzzle, after fetching what it needs and going to its place.
    bool play(const Action& action);

    /// Goes to a region within reach, fetching keys and working switches on the way.
    bool go_to(int region);

    /// Goes to an item in a region within reach, and uses it. The switch of a toggle is left alone and counts as done,
    /// since the actions still to be played rely on its state.
    bool make_detour(int item, int region);

    /// Takes the objectives that are within reach, the nearest first: all of them, or else only the required ones.
    bool collect_objectives(bool all);

    /// All that the player has done so far.
    [[nodiscard]] const std::vector<Action>& actions() const { return actions_; }

    // These answer the questions of `Reachability::spread`.
    [[nodiscard]] Reachability::Access access(int link, int side) const;
    [[nodiscard]] int held(int name) const { return held_[name]; }
    [[nodiscard]] bool is_left(int pickup) const { return !taken_[pickup]; }
    [[nodiscard]] bool is_target(int region) const;

private:
    /// What the current search looks for: a region, or else a pickup of a name, where `none` means an objective.
    struct Target {
        int region = none;
        int name = none;
        bool only_required = false;  ///< Whether objectives that are not required are passed over.
    };

    [[nodiscard]] bool is_sought(int pickup) const;
    [[nodiscard]] int nearest_pickup(int name, bool only_required = false);
    [[nodiscard]] int lacking(int link) const;
    bool use(int pickup);
    void cross(int link, int side);

    const Level& level_;
    const Puzzle& puzzle_;
    Reachability reach_;
    std::vector<bool> usable_;   // for each link, whether the player may cross it unasked
    std::vector<bool> changed_;  // for each link, whether it was opened for good or has collapsed
    std::vector<bool> taken_;    // for each pickup
    std::vector<int> held_;      // for each name, the keys in hand, or 1 if its toggle is on
    std::vector<int> link_of_lock_;
    std::vector<int> pickup_of_item_;
    std::vector<Action> actions_;
    Target target_;
    int here_;                 // the player's region
    Cell cell_;                // roughly where the player is, for choosing the nearest pickup
    bool two_way_ = false;     // whether the simplified puzzle is two-way
    int depth_ = 0;            // how many calls of `use` are under way
    long long searches_left_;  // ends a playthrough that flips toggles back and forth for ever
};

}  // namespace skulk::proof
