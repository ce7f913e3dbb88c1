#pragma once

// The least size of a rule set's levels. A growing mission keeps this much in reserve for the steps still to come.

#include "cyclic/rule_keys.hpp"

namespace skulk::cyclic {

struct Size {
    int rooms = 0;
    int floors = 0;
};

/// The fewest rooms and the fewest floors that one application of a step adds.
Size least_added(const CyclicRules& rules, const rules::Step& step);

/// The fewest rooms and floors that the steps from index `first` on must add to a level that will have `floors` floors.
/// Optional steps and those that fill count for nothing.
Size least_added_from(const CyclicRules& rules, int first, int floors);

/// The rooms needed for each floor that comes from a plain extension of stairs, and not from a pattern.
int rooms_of_plain_floor(const CyclicRules& rules);

/// The fewest floors that the start graph and the steps need.
int least_floors(const CyclicRules& rules);

/// The fewest rooms that the start graph and the steps need in a level of `floors` floors.
int least_rooms(const CyclicRules& rules, int floors);

/// Throws if `rooms` or `floors` leave no space for the steps, or if the level would pass a limit.
void check_size(const CyclicRules& rules, const Json& document);

}  // namespace skulk::cyclic
