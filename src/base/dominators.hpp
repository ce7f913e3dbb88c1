#pragma once

// Depth-first order and dominators of a directed graph, whose nodes are numbered from 0.

#include <vector>

#include "base/lists.hpp"

namespace skulk {

/// A directed edge between two nodes.
struct Arc {
    int from = 0;
    int to = 0;
};

/// The nodes reached from the roots, in the order in which a depth-first search finishes them.
std::vector<int> post_order(int nodes, const std::vector<Arc>& arcs, const std::vector<int>& roots);

/// Which nodes and arcs lie on every way from a root to another node.
class Dominators {
public:
    Dominators(int nodes, const std::vector<Arc>& arcs, int root);

    /// Whether any way leads from the root to a node.
    [[nodiscard]] bool is_reached(int node) const { return order_[node] != none; }

    /// Whether every way to `node` passes `gate`. A node dominates itself. It is false if either is not reached.
    [[nodiscard]] bool dominates(int gate, int node) const;

    /// The index of the arc that every way to a node must take to enter it, or `none`.
    [[nodiscard]] int only_way_into(int node) const { return only_way_[node]; }

private:
    /// The nearest node that dominates both, in the tree as it stands so far.
    [[nodiscard]] int common(int a, int b) const;

    std::vector<int> order_;   // a node's place in post-order, or `none` if it is not reached
    std::vector<int> parent_;  // its immediate dominator, which is its parent in the dominator tree
    std::vector<int> first_;   // its number in a pre-order of that tree
    std::vector<int> size_;    // how many nodes it dominates; they are numbered from `first_` on
    std::vector<int> only_way_;
};

}  // namespace skulk
