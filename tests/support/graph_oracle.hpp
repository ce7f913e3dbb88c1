#pragma once

// Plain, slow statements of the grid graph's invariants. Each returns what is wrong, or nothing.

#include <string>
#include <vector>

#include "cyclic/graph/grid_graph.hpp"

namespace skulk::test {

class GraphOracle {
public:
    /// No shared point, no crossing, at most one bend, one passage to an exit. Only what moved since the last call is
    /// held against all the rest.
    std::string geometry(const cyclic::GridGraph& graph);

    /// Notes which rooms only locks keep apart.
    void remember_locks(const mission::Mission& mission);
    [[nodiscard]] std::string way_round_a_lock(const mission::Mission& mission) const;

private:
    struct Piece {
        cyclic::Span span;
        int passage;
        int room;
    };

    static std::vector<Piece> pieces_of(const cyclic::GridGraph& graph);

    std::vector<Piece> before_;
    std::vector<int> part_before_;
};

/// Whether `critical` and `main` are on exactly the passages that deserve them.
std::string wrong_critical_tag(const mission::Mission& mission);

}  // namespace skulk::test
