// A repaid door leaves the player no fewer keys and more places, so it never loses a win. It could hide a softlock, in
// which the keys are wasted elsewhere and the door stays shut. That cannot be if no door wastes such a key, or if the
// room behind holds nothing else that matters.

#include "proof/repaid.hpp"

#include "proof/simplify.hpp"

namespace skulk::proof {
namespace {

int keys_in(const Puzzle& puzzle, int region, int name) {
    return count_if(puzzle.pickups_in[region], [&](int pickup) { return puzzle.pickups[pickup].name == name; });
}

bool holds_nothing_else(const Puzzle& puzzle, int region, const Link& link) {
    const auto is_idle = [&](int index) {
        const Pickup& pickup = puzzle.pickups[index];
        if (pickup.name == none) return !pickup.required;
        return any_of(link.needs, [&](Need need) {
            return need.name == pickup.name && puzzle.names[need.name].consumed &&
                   keys_in(puzzle, region, need.name) == need.amount;
        });
    };
    return region != puzzle.goal && count(puzzle.ends_in[region]) == 1 && all_of(puzzle.pickups_in[region], is_idle);
}

}  // namespace

std::vector<bool> doors_to_open_at_once(const Puzzle& puzzle, bool seeks_only_a_win) {
    std::vector<bool> at_once(puzzle.links.size());
    if (!puzzle.opens_repaid_doors || puzzle.is_reversible()) return at_once;
    const std::vector<bool> only = only_entrances(puzzle);
    std::vector<int> behind(puzzle.links.size(), none);  // for a repaid door, the region that repays it
    std::vector<bool> can_be_wasted(puzzle.names.size());
    for (int i = 0; i < count(puzzle.links); ++i) {
        const Link& link = puzzle.links[i];
        for (const int side : {0, 1}) {
            const int far = link.regions[1 - side];
            // Once an asymmetric lock stands open it may be a way in too, but only after the player has been there.
            const auto is_repaid = [&](Need need) {
                return !puzzle.names[need.name].consumed || keys_in(puzzle, far, need.name) >= need.amount;
            };
            if (only[end_of(i, side)] && all_of(link.needs, is_repaid)) behind[i] = far;
        }
        for (const Need& need : link.needs) {
            if (behind[i] == none && puzzle.names[need.name].consumed) can_be_wasted[need.name] = true;
        }
    }
    for (int i = 0; i < count(puzzle.links); ++i) {
        const Link& link = puzzle.links[i];
        at_once[i] = link.spends && behind[i] != none &&
                     (seeks_only_a_win || holds_nothing_else(puzzle, behind[i], link) ||
                      !any_of(link.needs, [&](Need need) { return can_be_wasted[need.name]; }));
    }
    return at_once;
}

}  // namespace skulk::proof
