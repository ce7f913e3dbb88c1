#pragma once

// What both methods do to fill a mission.

#include "mission/namer.hpp"

namespace skulk::mission {

/// The choice that the rules made, or with `none` one drawn by weight.
template <class Things>
int draw_choice(int choice, const Things& things, Random& random) {
    if (choice != none) return choice;
    std::vector<int> weights;
    weights.reserve(things.size());
    for (const auto& thing : things) weights.push_back(thing.weight);
    return random.weighted(weights);
}

/// Puts a lock on a passage, and the switch of its type, if that has one, before it.
void add_lock(Mission& mission, int passage, Lock lock, Namer& namer);

}  // namespace skulk::mission
