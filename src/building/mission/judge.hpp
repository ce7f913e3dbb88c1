#pragma once

// Judges a division of areas: whether a pattern's contents can go into it, and how much it would bend the building.

#include <optional>
#include <vector>

#include "building/mission/divide.hpp"

namespace skulk::building {

class Judge {
public:
    /// `ways_in_left` is how many more doors the outer walls may get. With a `floor`, new doors are wanted on that one.
    /// All that is given by reference must outlive the judge.
    Judge(const PlanGraph& graph, const Areas& areas, const rules::Form& form, int ways_in_left, int floor);

    /// The cost of the divider's last trial, where less is better, or nothing if the pattern cannot work there.
    std::optional<int> cost_of(const Divider& divider);

private:
    struct WayLock {
        const rules::LockType* type = nullptr;
        bool is_sure = false;  // otherwise a chance or a list decides whether the way gets it
    };

    struct Tally {
        int nodes = 0;
        int holders = 0;               // rooms that can hold things
        int free_holders = 0;          // those of them that have no door of the mission
        bool has_type = false;         // a room of a type that the part is tagged with
        bool has_proper_room = false;  // one that can hold things, and is more than a cupboard
    };

    [[nodiscard]] std::optional<int> cost_of_door(int link, WayLock lock) const;
    [[nodiscard]] std::optional<int> cost_of_ways(const Division& division) const;
    std::optional<int> cost_of_parts(const Divider& divider);
    [[nodiscard]] int cost_of_walls(const Divider& divider) const;

    const PlanGraph& graph_;
    const Areas& areas_;
    const rules::Form& form_;
    int ways_in_left_;
    int floor_;
    std::vector<WayLock> locks_;     // for each of the form's ways
    std::vector<Load> loads_;        // for each of its rooms
    std::vector<rules::Tags> tags_;  // likewise
    std::vector<Tally> tallies_;
};

}  // namespace skulk::building
