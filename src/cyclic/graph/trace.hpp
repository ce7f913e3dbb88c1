#pragma once

// Records a grid graph's growth for `--trace`: a snapshot after each rewrite that was kept, and after each pattern.

#include <string>
#include <vector>

#include "cyclic/graph/grid_graph.hpp"
#include "mission/trace.hpp"

namespace skulk::cyclic {

class GridTrace {
public:
    /// Takes a snapshot after a rewrite, which may belong to a trial. Rewrite 0 starts a new trial and drops the
    /// snapshots of the one before.
    void add_rewrite(const GridGraph& graph, const rules::Form& form, int rewrite);

    /// Adds the snapshots of the trial that was kept to the trace, and then the graph as it stands, captioned `text`.
    void finish(const GridGraph& graph, std::string_view text);

    [[nodiscard]] std::string json() const { return trace_.json(); }

private:
    std::vector<std::pair<std::string, std::string>> pending_;  // The last trial's rewrites: name and snapshot.
    int pending_rooms_ = 0;                                     // The number of rooms in the last of those snapshots.
    mission::Trace trace_;
};

}  // namespace skulk::cyclic
