#pragma once

// The trace of a grid graph: a snapshot after each rewrite of the trial that was kept, and after each pattern.

#include <string>
#include <vector>

#include "cyclic/graph/grid_graph.hpp"
#include "mission/trace.hpp"

namespace skulk::cyclic {

class GridTrace {
public:
    /// Trials are reported too. Rewrite 0 begins a new one, and the last before `finish` is the one that was kept.
    void add_rewrite(const GridGraph& graph, const rules::Form& form, int rewrite);
    void finish(const GridGraph& graph, std::string_view text);

    [[nodiscard]] std::string json() const { return trace_.json(); }

private:
    std::vector<std::pair<std::string, std::string>> pending_;  // a rewrite's name, and its snapshot
    int pending_rooms_ = 0;
    mission::Trace trace_;
};

}  // namespace skulk::cyclic
