#pragma once

// How small a rule set's levels can be. The mission keeps this much in reserve as it grows.

#include "cyclic/rule_keys.hpp"

namespace skulk::cyclic {

struct Size {
    int rooms = 0;
    int floors = 0;
};

/// The least that one application of a step adds.
Size least_added(const CyclicRules& rules, const rules::Step& step);

/// The least that the steps from `first` on must add to a level that will have so many floors.
Size least_added_from(const CyclicRules& rules, int first, int floors);

/// The rooms that each floor costs if no pattern makes it.
int rooms_of_plain_floor(const CyclicRules& rules);

int least_floors(const CyclicRules& rules);
int least_rooms(const CyclicRules& rules, int floors);

/// Throws if `rooms` or `floors` leave no space for the steps, or if the level would pass a limit.
void check_size(const CyclicRules& rules, const Json& document);

}  // namespace skulk::cyclic
