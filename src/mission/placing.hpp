#pragma once

// Helpers for putting contents into a mission, which every method uses.

#include "mission/namer.hpp"

namespace skulk::mission {

/// Returns `choice`, or if that is `none`, an index into `things` drawn by their `weight`.
template <class Things>
int draw_choice(int choice, const Things& things, Random& random) {
    if (choice != none) return choice;
    std::vector<int> weights;
    weights.reserve(things.size());
    for (const auto& thing : things) weights.push_back(thing.weight);
    return random.weighted(weights);
}

/// Puts a lock on a passage. If the lock's type comes with a switch beside it and the lock names no switch of its own,
/// this also adds that switch, with a name from `namer`.
void add_lock(Mission& mission, int passage, Lock lock, Namer& namer);

}  // namespace skulk::mission
