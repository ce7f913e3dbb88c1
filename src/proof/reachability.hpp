#pragma once

// A breadth-first search over regions that collects keys as it goes. It keeps no states of play, so it is fast, and it
// is exact only where the player can always walk back.

#include <utility>
#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// Finds the regions that a player reaches who takes every key on the way, spends none and can always come back. One
/// object serves for many searches, and each costs only what it visits.
class Reachability {
public:
    /// What it takes to cross a link from one side.
    enum class Access {
        shut,         ///< It cannot be crossed.
        open,         ///< It takes nothing.
        with_keys,    ///< It takes all that the link `needs`.
        with_switch,  ///< It takes having reached a switch of the link's toggle.
    };

    explicit Reachability(const Puzzle& puzzle)
        : puzzle_(puzzle),
          entered_by_(puzzle.regions, unreached),
          found_(puzzle.names.size()),
          source_(puzzle.names.size(), none),
          waiting_(puzzle.names.size()) {}

    /// Searches from a region, and forgets the search before. `player` answers four questions:
    /// - `access(link, side)`: what it takes to cross a link;
    /// - `held(name)`: how many keys of a name the player holds at the outset;
    /// - `is_left(pickup)`: whether a pickup is still there to be taken;
    /// - `is_target(region)`: whether the search may stop at a region.
    template <class Player>
    void spread(int origin, const Player& player) {
        restart(origin);
        for (int next = 0; next < count(reached_) && !player.is_target(reached_[next]); ++next) {
            const int region = reached_[next];
            for (const int pickup : puzzle_.pickups_in[region]) {
                const int name = puzzle_.pickups[pickup].name;
                if (name == none || !player.is_left(pickup)) continue;
                touched_.push_back(name);
                if (found_[name] == 0) source_[name] = pickup;
                ++found_[name];
                for (const int end : std::exchange(waiting_[name], {})) try_end(end, player);
            }
            for (const int end : puzzle_.ends_in[region]) try_end(end, player);
        }
    }

    /// The regions that the last search reached, in the order in which it found them.
    [[nodiscard]] const std::vector<int>& reached() const { return reached_; }
    [[nodiscard]] bool has_reached(int region) const { return entered_by_[region] != unreached; }

    /// The end through which a reached region was first entered, or `none` for the origin.
    [[nodiscard]] int entered_by(int region) const { return entered_by_[region]; }

    /// How many keys or switches of a name the search collected.
    [[nodiscard]] int found(int name) const { return found_[name]; }

    /// The first pickup of a name that the search collected, or `none`.
    [[nodiscard]] int source(int name) const { return source_[name]; }

private:
    static constexpr int unreached = -2;  // differs from `none`, which marks the origin

    // Clears only what the last search wrote.
    void restart(int origin) {
        for (const int region : reached_) entered_by_[region] = unreached;
        for (const int name : touched_) {
            found_[name] = 0;
            source_[name] = none;
            waiting_[name].clear();
        }
        touched_.clear();
        reached_.assign(1, origin);
        entered_by_[origin] = none;
    }

    // Crosses a link if the player can. If a key or switch is lacking, the end waits until one of that name is found.
    template <class Player>
    void try_end(int end, const Player& player) {
        const Link& link = puzzle_.links[link_of(end)];
        const int beyond = link.regions[far_side_of(end)];
        if (has_reached(beyond)) return;
        const Access access = player.access(link_of(end), side_of(end));
        if (access == Access::shut) return;
        int lacking = access == Access::with_switch && found_[link.switch_name] == 0 ? link.switch_name : none;
        for (const Need& need : link.needs) {
            if (access == Access::with_keys && player.held(need.name) + found_[need.name] < need.amount)
                lacking = need.name;
        }
        if (lacking == none) {
            entered_by_[beyond] = end;
            reached_.push_back(beyond);
        } else {
            touched_.push_back(lacking);
            waiting_[lacking].push_back(end);
        }
    }

    const Puzzle& puzzle_;
    std::vector<int> reached_;
    std::vector<int> entered_by_;            // for each region
    std::vector<int> found_;                 // for each name
    std::vector<int> source_;                // for each name
    std::vector<std::vector<int>> waiting_;  // for each name, the ends that lack it
    std::vector<int> touched_;               // the names whose entries `restart` must clear
};

/// A player for `Reachability::spread` who holds nothing, has taken nothing and has no target.
template <class AccessOf>
struct EmptyHanded {
    AccessOf access;
    static int held(int /*name*/) { return 0; }
    static bool is_left(int /*pickup*/) { return true; }
    static bool is_target(int /*region*/) { return false; }
};

/// Makes an empty-handed player who meets each lock as `access(link, side)` says.
template <class AccessOf>
EmptyHanded<AccessOf> empty_handed(AccessOf access) {
    return {access};
}

}  // namespace skulk::proof
