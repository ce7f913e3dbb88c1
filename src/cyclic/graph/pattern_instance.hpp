#pragma once

// Applies a pattern to one passage of the grid graph, in two parts. First its shape of rooms and passages is grown,
// which a trial can take back. Then the shape is filled with locks, keys and other contents, which is final.

#include <functional>

#include "cyclic/graph/grid_graph.hpp"
#include "cyclic/rule_keys.hpp"
#include "mission/contents.hpp"

namespace skulk::cyclic {

/// One use of a pattern: the rooms and passages of the graph that its form became.
struct PatternInstance : mission::Binding {
    mission::Patch patch;  // The passage that it acted on, and the ids that are new.

    /// If set, this is called after each rewrite with that rewrite's index in the form, in trials too.
    std::function<void(const GridGraph&, const rules::Form&, int)> on_rewrite;
};

/// Runs a form's rewrites on a passage, and records what they made in `instance`.
void grow_shape(GridGraph& graph, const rules::Form& form, int passage, Random& random, PatternInstance& instance);

/// Puts the form's contents into a grown shape, and updates the tags `critical` and `main`. Throws if another lock
/// stands between a timed lock and its switch.
void fill_shape(GridGraph& graph, const CyclicRules& rules, const PatternInstance& instance, mission::Namer& namer,
                Random& random);

}  // namespace skulk::cyclic
