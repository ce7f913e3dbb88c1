#pragma once

// What a rule file of the cyclic method holds besides the keys that methods share.

#include <vector>

#include "interior/layouts.hpp"
#include "rules/rule_set.hpp"

namespace skulk::cyclic {

/// The graph that the steps start from.
enum class Start { line, corner, loop, two_floors };

struct CyclicRules : rules::RuleSet {
    interior::Decor decor;
    std::vector<interior::RoomLayout> layouts;
    std::vector<interior::Theme> themes;
    Start start = Start::line;
};

/// Validates a merged rule document, and adds the steps that `rooms` and `floors` need but the file leaves out.
CyclicRules read_rules(const Json& document, Origin origin);

}  // namespace skulk::cyclic
