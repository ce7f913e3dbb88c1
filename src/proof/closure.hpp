#pragma once

#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// All that a player reaches who takes every key on the way and can always come back.
class Closure {
public:
    enum class Access { shut, open, with_keys, with_switch };

    explicit Closure(const Puzzle& puzzle)
        : puzzle_(puzzle),
          entered_by_(puzzle.regions, unreached),
          found_(puzzle.names.size()),
          source_(puzzle.names.size(), none),
          waiting_(puzzle.names.size()) {}

    /// The player says what each end of a link asks for (`access(link, side)`), how many of a name they have
    /// (`held(name)`), whether a find is still there (`is_left(find)`), and when to stop (`is_enough(region)`).
    template <class Player>
    void spread(int origin, const Player& player) {
        restart(origin);
        for (int next = 0; next < count(reached_) && !player.is_enough(reached_[next]); ++next) {
            const int region = reached_[next];
            for (const int find : puzzle_.finds_in[region]) {
                const int name = puzzle_.finds[find].name;
                if (name == none || !player.is_left(find)) continue;
                touched_.push_back(name);
                if (found_[name]++ == 0) source_[name] = find;
                for (const int end : std::exchange(waiting_[name], {})) try_end(end, player);
            }
            for (const int end : puzzle_.ends_in[region]) try_end(end, player);
        }
    }

    /// In the order found.
    [[nodiscard]] const std::vector<int>& reached() const { return reached_; }
    [[nodiscard]] bool has_reached(int region) const { return entered_by_[region] != unreached; }

    /// The end of a link through which a region was first entered; `none` for the origin.
    [[nodiscard]] int entered_by(int region) const { return entered_by_[region]; }
    [[nodiscard]] int found(int name) const { return found_[name]; }

    /// The first find of a name that was reached.
    [[nodiscard]] int source(int name) const { return source_[name]; }

private:
    static constexpr int unreached = -2;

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

    template <class Player>
    void try_end(int end, const Player& player) {
        const Link& link = puzzle_.links[end / 2];
        const int beyond = link.regions[1 - end % 2];
        if (has_reached(beyond)) return;
        const Access access = player.access(end / 2, end % 2);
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
    std::vector<int> entered_by_;
    std::vector<int> found_;
    std::vector<int> source_;
    std::vector<std::vector<int>> waiting_;  // for each name, the ends that lack it
    std::vector<int> touched_;
};

/// A player with empty hands, who stops at nothing and meets each lock as `access` says.
template <class AccessOf>
struct Newcomer {
    AccessOf access;
    static int held(int /*name*/) { return 0; }
    static bool is_left(int /*find*/) { return true; }
    static bool is_enough(int /*region*/) { return false; }
};

template <class AccessOf>
Newcomer<AccessOf> newcomer(AccessOf access) {
    return {access};
}

}  // namespace skulk::proof
