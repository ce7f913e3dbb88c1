#pragma once

// Grows a whole mission, by running a rule set's steps on its start graph.

#include <functional>
#include <string_view>

#include "base/random.hpp"
#include "cyclic/graph/grid_graph.hpp"
#include "cyclic/rule_keys.hpp"

namespace skulk::cyclic {

/// The functions that `grow` calls as it works. Any of them may be empty.
struct Hooks {
    /// Compacts the graph from time to time, so that later choices see true lengths. Every level is made with
    /// `cyclic::compact`; tests also leave this empty, to put the rewrites through ever smaller gaps.
    std::function<void(GridGraph&)> compact;

    /// Called for the start graph and after each pattern or plain room, with a sentence on what was done.
    std::function<void(const GridGraph&, std::string_view)> report;

    /// Called after each rewrite with that rewrite's index in its form, in trials too.
    std::function<void(const GridGraph&, const rules::Form&, int)> on_rewrite;
};

/// Runs the steps, steering to a number of rooms and floors that is drawn from the rule set's ranges. Throws if a
/// required step finds no place or the rooms pass their range; another random stream may succeed.
GridGraph grow(const CyclicRules& rules, Random random, const Hooks& hooks);

}  // namespace skulk::cyclic
