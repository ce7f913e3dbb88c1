// Builds the dominator tree by the iterative method of Cooper, Harvey and Kennedy (2001), and numbers it so that a test
// of dominance is a test of a range.

#include "base/dominators.hpp"

namespace skulk {

std::vector<int> post_order(int nodes, const std::vector<Arc>& arcs, const std::vector<int>& roots) {
    std::vector<std::pair<int, int>> entries;
    entries.reserve(arcs.size());
    for (const Arc& arc : arcs) entries.emplace_back(arc.from, arc.to);
    const Buckets next(nodes, entries);
    std::vector<int> order;
    // For each node, how many of its arcs have been followed, or `none` before it is entered.
    std::vector<int> tried(nodes, none);
    std::vector<int> stack;
    order.reserve(nodes);
    stack.reserve(nodes);
    const auto enter = [&](int node) {
        if (tried[node] != none) return;
        tried[node] = 0;
        stack.push_back(node);
    };
    for (const int root : roots) {
        for (enter(root); !stack.empty();) {
            const int node = stack.back();
            if (tried[node] < count(next[node])) {
                enter(next[node][tried[node]++]);
            } else {
                order.push_back(node);
                stack.pop_back();
            }
        }
    }
    return order;
}

Dominators::Dominators(int nodes, const std::vector<Arc>& arcs, int root)
    : order_(nodes, none), parent_(nodes, none), first_(nodes), size_(nodes, 1), only_way_(nodes, none) {
    const std::vector<int> sorted = post_order(nodes, arcs, {root});
    for (int i = 0; i < count(sorted); ++i) order_[sorted[i]] = i;
    std::vector<std::pair<int, int>> entries;
    entries.reserve(arcs.size());
    for (int i = 0; i < count(arcs); ++i) {
        if (is_reached(arcs[i].from)) entries.emplace_back(arcs[i].to, i);
    }
    const Buckets into(nodes, entries);

    // In reverse post-order, give each node the common dominator of its predecessors, until nothing changes.
    parent_[root] = root;
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = count(sorted) - 2; i >= 0; --i) {
            int parent = none;
            for (const int arc : into[sorted[i]]) {
                const int from = arcs[arc].from;
                if (parent_[from] != none) parent = parent == none ? from : common(parent, from);
            }
            changed = std::exchange(parent_[sorted[i]], parent) != parent || changed;
        }
    }

    // Sum the subtrees' sizes upward, noting each one's offset within its parent's. Then add the offsets up downward.
    for (int i = 0; i + 1 < count(sorted); ++i) {
        first_[sorted[i]] = size_[parent_[sorted[i]]];
        size_[parent_[sorted[i]]] += size_[sorted[i]];
    }
    for (int i = count(sorted) - 2; i >= 0; --i) first_[sorted[i]] += first_[parent_[sorted[i]]];

    for (int i = 0; i + 1 < count(sorted); ++i) {
        // An arc from a node that this one dominates only leads back to it, and is no way in.
        int ways = 0;
        for (const int arc : into[sorted[i]]) {
            if (!dominates(sorted[i], arcs[arc].from)) only_way_[sorted[i]] = ++ways == 1 ? arc : none;
        }
    }
}

bool Dominators::dominates(int gate, int node) const {
    return is_reached(gate) && is_reached(node) && first_[node] >= first_[gate] &&
           first_[node] < first_[gate] + size_[gate];
}

int Dominators::common(int a, int b) const {
    while (a != b) {
        while (order_[a] < order_[b]) a = parent_[a];
        while (order_[b] < order_[a]) b = parent_[b];
    }
    return a;
}

}  // namespace skulk
