#pragma once

// The pattern interpreter. A pattern's shape is grown first, which a trial can take back; then it is filled.

#include <functional>

#include <string>
#include <vector>

#include "cyclic/graph/grid_graph.hpp"
#include "mission/contents.hpp"

namespace skulk::cyclic {

/// A pattern's shape, as it was grown on the grid.
struct Application : mission::Binding {
    mission::Patch patch;

    /// Called after each rewrite with its number in the form, in trials too.
    std::function<void(const GridGraph&, const rules::Form&, int)> on_rewrite;
};

void grow_shape(GridGraph& graph, const rules::Form& form, int passage, Random& random, Application& application);

/// Puts in the locks, keys and all else, and brings the tags up to date. Throws if a timed lock cannot work.
void fill_shape(GridGraph& graph, const CyclicRules& rules, const Application& application, mission::Namer& namer,
                Random& random);

}  // namespace skulk::cyclic
