#pragma once

#include <vector>

#include "base/lists.hpp"

namespace skulk {

struct Arc {
    int from = 0;
    int to = 0;
};

/// The nodes reached from the roots, in the order in which a depth-first search finishes them.
std::vector<int> post_order(int nodes, const std::vector<Arc>& arcs, const std::vector<int>& roots);

/// What lies on every way from a root of a directed graph, by the method of Cooper, Harvey and Kennedy (2001).
class Dominators {
public:
    Dominators(int nodes, const std::vector<Arc>& arcs, int root);

    [[nodiscard]] bool is_reached(int node) const { return order_[node] != none; }

    /// Whether every way to `node` passes `gate`. A node dominates itself.
    [[nodiscard]] bool dominates(int gate, int node) const;

    /// The index of the arc that every way to a node must take to enter it, or `none`.
    [[nodiscard]] int only_way_into(int node) const { return only_way_[node]; }

private:
    [[nodiscard]] int common(int a, int b) const;

    std::vector<int> order_;   // a node's place in post-order
    std::vector<int> parent_;  // its nearest dominator
    std::vector<int> first_;   // the nodes that it dominates are numbered from here...
    std::vector<int> size_;    // ...and are this many
    std::vector<int> only_way_;
};

}  // namespace skulk
