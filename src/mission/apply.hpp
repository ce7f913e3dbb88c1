#pragma once

// The pattern interpreter. A pattern's shape is grown first, which a trial can take back; then it is filled.

#include <functional>

#include <string>
#include <vector>

#include "mission/grid_graph.hpp"
#include "mission/namer.hpp"

namespace skulk::mission {

/// What a form's rooms and ways became.
struct Application {
    const rules::Form* form = nullptr;
    Patch patch;
    std::vector<int> rooms;
    std::vector<int> passages;
    std::vector<std::pair<int, int>> stems;  // a way, and a piece that a fallback left outside its cycle

    /// Called after each rewrite with its number in the form, in trials too.
    std::function<void(const GridGraph&, const rules::Form&, int)> on_rewrite;
};

void grow_shape(GridGraph& graph, const rules::Form& form, int passage, Random& random, Application& application);

/// Puts in the locks, keys and all else, and brings the tags up to date. Throws if a timed lock cannot work.
void fill_shape(GridGraph& graph, const rules::RuleSet& rules, const Application& application, Namer& namer,
                Random& random);

}  // namespace skulk::mission
