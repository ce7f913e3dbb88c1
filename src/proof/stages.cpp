// A breadth-first search over regions that takes keys only between rounds. A lock that stops the player waits until a
// key or switch that it lacks is taken, so a round costs only what it adds.

#include "proof/stages.hpp"

#include <utility>

namespace skulk::proof {
namespace {

class StageCounter {
public:
    explicit StageCounter(const Puzzle& puzzle)
        : puzzle_(puzzle),
          is_wanted_(puzzle.regions),
          is_reached_(puzzle.regions),
          held_(puzzle.names.size()),
          waiting_(puzzle.names.size()) {
        is_wanted_[puzzle.goal] = true;
        for (const Pickup& pickup : puzzle.pickups) {
            if (pickup.required) is_wanted_[pickup.region] = true;
        }
        missing_ = count_if(is_wanted_, [](bool is_wanted) { return is_wanted; });
        enter(puzzle.start);
    }

    int count_rounds() {
        // The regions of `reached_` from `first` on are those that the latest round has added.
        int first = 0;
        for (int rounds = 0; first < count(reached_); ++rounds) {
            for (int next = first; next < count(reached_); ++next) {
                for (const int end : puzzle_.ends_in[reached_[next]]) try_end(end);
            }
            if (missing_ == 0) return rounds;
            const std::vector<int> ends = take_pickups(first);
            first = count(reached_);
            for (const int end : ends) try_end(end);
        }
        return 0;
    }

private:
    void enter(int region) {
        is_reached_[region] = true;
        reached_.push_back(region);
        if (is_wanted_[region]) --missing_;
    }

    // Takes the keys and works the switches in the regions of `reached_` from `first` on. Returns the ends that were
    // waiting for any of them.
    std::vector<int> take_pickups(int first) {
        std::vector<int> ends;
        for (int next = first; next < count(reached_); ++next) {
            for (const int pickup : puzzle_.pickups_in[reached_[next]]) {
                const int name = puzzle_.pickups[pickup].name;
                if (name == none) continue;
                ++held_[name];
                for (const int end : std::exchange(waiting_[name], {})) ends.push_back(end);
            }
        }
        return ends;
    }

    // Returns the name of a key or switch for want of which a link is shut, or `none`.
    [[nodiscard]] int lacking(const Link& link) const {
        if (link.switch_name != none)
            return (held_[link.switch_name] % 2 == 1) == link.open_when ? none : link.switch_name;
        for (const Need& need : link.needs) {
            if (held_[need.name] < need.amount) return need.name;
        }
        return none;
    }

    // Crosses a link if the player can, and otherwise lets the end wait for what it lacks.
    void try_end(int end) {
        const Link& link = puzzle_.links[link_of(end)];
        const int beyond = link.regions[far_side_of(end)];
        if (is_reached_[beyond] || !link.admits(side_of(end))) return;
        if (const int name = lacking(link); name == none) {
            enter(beyond);
        } else {
            waiting_[name].push_back(end);
        }
    }

    const Puzzle& puzzle_;
    std::vector<bool> is_wanted_;            // for each region, whether it holds the goal or a required objective
    std::vector<bool> is_reached_;           // for each region
    std::vector<int> reached_;               // the regions in the order of finding
    std::vector<int> held_;                  // for each name, the keys taken or the switches worked
    std::vector<std::vector<int>> waiting_;  // for each name, the ends that lack it
    int missing_ = 0;                        // how many wanted regions are not reached yet
};

}  // namespace

int count_stages(const Puzzle& puzzle) { return StageCounter(puzzle).count_rounds(); }

}  // namespace skulk::proof
