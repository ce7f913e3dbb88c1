#pragma once

#include <functional>
#include <string_view>

#include "cyclic/graph/grid_graph.hpp"

namespace skulk::cyclic {

struct Hooks {
    /// Puts the rooms on whole steps, close together. Called as the graph grows, so that its choices see true lengths.
    std::function<void(GridGraph&)> compact;

    /// Called after each pattern with what was done.
    std::function<void(const GridGraph&, std::string_view)> report;

    /// Called after each single rewrite with its number in its pattern, in trials too.
    std::function<void(const GridGraph&, const rules::Form&, int)> on_rewrite;
};

/// Runs the rule set's steps on its start graph, steering to exactly its rooms and floors.
/// Throws if a step finds no place, which another attempt may.
GridGraph grow(const CyclicRules& rules, Random random, const Hooks& hooks);

}  // namespace skulk::cyclic
