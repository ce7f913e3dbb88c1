// Each rewrite cuts a subtree off a random spanning tree of one part. The tree uses only the doors that the building
// would have anyway, so both pieces stay connected and every room keeps the corridor that it opens on. Nodes that hold
// a door of the mission are pinned, and all pinned nodes of a part stay together, so a part keeps its other neighbours.

#include "building/mission/divide.hpp"

namespace skulk::building {

using rules::Rewrite;

Divider::Divider(const PlanGraph& graph, const Areas& areas)
    : graph_(graph),
      areas_(areas),
      part_of_(graph.nodes(), none),
      pins_(graph.nodes()),
      parent_link_(graph.nodes()),
      size_(graph.nodes()),
      pins_below_(graph.nodes()),
      visited_(graph.nodes()) {}

bool Divider::begin(const rules::Form& form, int passage, Random& random) {
    for (const int node : division_.nodes) part_of_[node] = none;
    const mission::Passage& acted_on = areas_.mission.passages[passage];
    const bool is_locked = !form.addition && acted_on.lock != none;
    division_.passage = passage;
    division_.form = &form;
    division_.areas.assign(form.rooms.size() + (is_locked ? 1 : 0), none);
    if (form.addition) {
        const bool takes_first =
            acted_on.to == areas_.mission.start || (acted_on.from != areas_.mission.start && random.coin());
        division_.areas[0] = takes_first ? acted_on.from : acted_on.to;
    } else {
        division_.areas[is_locked ? count(form.rooms) : 0] = acted_on.from;
        division_.areas[1] = acted_on.to;
    }
    division_.nodes.clear();
    first_parts_.clear();
    for (int part = 0; part < count(division_.areas); ++part) {
        if (division_.areas[part] == none) continue;
        const std::vector<int>& nodes = areas_.areas[division_.areas[part]].nodes;
        division_.nodes.insert(division_.nodes.end(), nodes.begin(), nodes.end());
        first_parts_.resize(division_.nodes.size(), part);
    }
    has_secret_ = any_of(form.contents, [](const rules::Content& content) {
        return content.kind == rules::Content::Kind::lock && content.lock.kind == LockKind::secret;
    });
    return division_.nodes.size() >= division_.areas.size();
}

bool Divider::try_once(Random& random) {
    const rules::Form& form = *division_.form;
    for (int i = 0; i < count(division_.nodes); ++i) {
        part_of_[division_.nodes[i]] = first_parts_[i];
        pins_[division_.nodes[i]] = areas_.pins[division_.nodes[i]];
    }
    division_.links.assign(form.ways.size(), none);
    division_.locked_link = none;
    if (!form.addition) division_.links[form.whole] = areas_.link_of[division_.passage];
    if (division_.areas.size() > form.rooms.size()) {
        const auto pieces = extend(division_.links[form.whole], count(form.rooms), 0, random);
        if (!pieces) return false;
        division_.locked_link = (*pieces)[0];
        division_.links[form.whole] = (*pieces)[1];
    }
    if (!all_of(form.rewrites, [&](const Rewrite& rewrite) { return run(rewrite, random); })) return false;
    division_.parts.clear();
    for (const int node : division_.nodes) division_.parts.push_back(part_of_[node]);
    return true;
}

bool Divider::run(const Rewrite& rewrite, Random& random) {
    std::vector<int>& links = division_.links;
    if (rewrite.kind == Rewrite::Kind::fork) {
        links[rewrite.parts[0]] = fork(rewrite.on, rewrite.rooms[0], random).value_or(none);
        return links[rewrite.parts[0]] != none;
    }
    const int link = std::exchange(links[rewrite.on], none);
    const int first = division_.form->ways[rewrite.on].from;
    const bool is_cycle = rewrite.kind == Rewrite::Kind::cycle;
    auto pieces =
        is_cycle ? add_side_way(link, first, rewrite.rooms[0], random) : extend(link, first, rewrite.rooms[0], random);
    if (!pieces) return false;
    if (is_cycle) links[rewrite.kept] = link;
    links[rewrite.parts[0]] = (*pieces)[0];
    links[rewrite.parts[1]] = (*pieces)[1];
    if (rewrite.rooms[1] == none) return true;
    // A cycle on stairs has a second room, on the way from the first to its far end.
    pieces = extend((*pieces)[1], rewrite.rooms[0], rewrite.rooms[1], random);
    if (!pieces) return false;
    links[rewrite.parts[1]] = (*pieces)[0];
    links[rewrite.parts[2]] = (*pieces)[1];
    return true;
}

// Puts a new part on a link, and returns its two links, that to the part `first` first. The new part is all that lies
// on this side of a door further in, in one of the two parts.
std::optional<std::array<int, 2>> Divider::extend(int link, int first, int added, Random& random) {
    std::array<int, 2> ends = {end_in(link, first), graph_.beyond(link, end_in(link, first))};
    if (random.coin()) std::swap(ends[0], ends[1]);
    for (const int root : ends) {
        if (pins_[root] > 1) continue;
        const bool is_first = part_of_[root] == first;
        span(root, random);
        weights_.assign(1, 0);
        for (const int node : std::span(order_).subspan(1))
            weights_.push_back(pins_below_[node] + 1 < pins_below_[root] ? 0 : pins_below_[node] > 0 ? 1 : size_[node]);
        const int chosen = random.weighted(weights_);
        if (chosen == none) continue;
        const int door = parent_link_[order_[chosen]];
        move_subtree(order_[chosen], added, true);
        pin(door, 1);
        return is_first ? std::array{door, link} : std::array{link, door};
    }
    // Neither part has anything to give up at the link. A room beside it becomes an anteroom, and the link is walled
    // up.
    if (graph_.link(link).need < Need::usual || graph_.link(link).is_outer) return std::nullopt;
    const auto pieces = add_side_way(link, first, added, random);
    if (pieces) pin(link, -1);
    return pieces;
}

// Adds a new part with a link to each of a link's two parts, and returns those as `extend` does.
std::optional<std::array<int, 2>> Divider::add_side_way(int link, int first, int added, Random& random) {
    std::array<int, 2> ends = {end_in(link, first), graph_.beyond(link, end_in(link, first))};
    if (random.coin()) std::swap(ends[0], ends[1]);
    for (const int root : ends) {
        const bool is_first = part_of_[root] == first;
        span(root, random);
        const std::optional<Branch> branch = branch_toward(part_of_[graph_.beyond(link, root)], random);
        if (!branch) continue;
        move_subtree(branch->root, added, false);
        pin(branch->inward, 1);
        pin(branch->onward, 1);
        return is_first ? std::array{branch->inward, branch->onward} : std::array{branch->onward, branch->inward};
    }
    return std::nullopt;
}

// Adds a dead end to a part, and returns the link to it. It is taken from that part, or else from one beside it.
std::optional<int> Divider::fork(int from, int added, Random& random) {
    span(pinned_node_of(from), random);
    weights_.clear();
    for (const int node : order_) weights_.push_back(pins_below_[node] == 0 ? std::min(size_[node], 4) : 0);
    if (const int chosen = random.weighted(weights_); chosen != none) {
        move_subtree(order_[chosen], added, false);
        pin(parent_link_[order_[chosen]], 1);
        return parent_link_[order_[chosen]];
    }
    const int parts = count(division_.areas);
    for (int turn = 0, part = random.below(parts); turn < parts; ++turn, part = (part + 1) % parts) {
        const int root = part != from ? pinned_node_of(part) : none;
        if (root == none) continue;
        span(root, random);
        const std::optional<Branch> branch = branch_toward(from, random);
        if (!branch) continue;
        move_subtree(branch->root, added, false);
        pin(branch->onward, 1);
        return branch->onward;
    }
    return std::nullopt;
}

// Draws an unpinned subtree of the last tree that has a link to another part.
std::optional<Divider::Branch> Divider::branch_toward(int part, Random& random) {
    branches_.clear();
    weights_.clear();
    for (const int node : order_) {
        if (pins_below_[node] > 0) continue;
        for (const int link : graph_.links_at(node)) {
            if (part_of_[graph_.beyond(link, node)] != part) continue;
            const Need need = graph_.link(link).need;
            branches_.push_back({node, none, link});
            weights_.push_back(need <= Need::usual ? 6 : need == Need::spare ? 3 : has_secret_ ? 1 : 0);
        }
    }
    const int chosen = random.weighted(weights_);
    if (chosen == none) return std::nullopt;
    Branch branch = branches_[chosen];
    // It may take in the corridor that it opens on, and more.
    for (;;) {
        branch.inward = parent_link_[branch.root];
        const int parent = graph_.beyond(branch.inward, branch.root);
        if (pins_below_[parent] > 0 || random.coin()) return branch;
        branch.root = parent;
    }
}

// Grows a random tree over the part of `root`, and counts the nodes and pins of each subtree.
void Divider::span(int root, Random& random) {
    ++spans_;
    order_.clear();
    frontier_.assign(1, root);
    visited_[root] = spans_;
    while (!frontier_.empty()) {
        std::swap(frontier_[random.below(count(frontier_))], frontier_.back());
        const int node = frontier_.back();
        frontier_.pop_back();
        order_.push_back(node);
        size_[node] = 1;
        pins_below_[node] = pins_[node];
        for (const int link : graph_.links_at(node)) {
            const int other = graph_.beyond(link, node);
            if (!graph_.is_natural(link) || visited_[other] == spans_ || part_of_[other] != part_of_[root]) continue;
            visited_[other] = spans_;
            parent_link_[other] = link;
            frontier_.push_back(other);
        }
    }
    for (int i = count(order_) - 1; i > 0; --i) {
        const int parent = graph_.beyond(parent_link_[order_[i]], order_[i]);
        size_[parent] += size_[order_[i]];
        pins_below_[parent] += pins_below_[order_[i]];
    }
}

// Gives a subtree of the last tree to a part, or with `is_inverted` all the rest of that tree.
void Divider::move_subtree(int root, int part, bool is_inverted) {
    const int old = part_of_[root];
    part_of_[order_[0]] = is_inverted ? part : old;
    for (const int node : std::span(order_).subspan(1))
        part_of_[node] = node == root ? (is_inverted ? old : part) : part_of_[graph_.beyond(parent_link_[node], node)];
}

void Divider::pin(int link, int by) {
    pins_[graph_.near(link)] += by;
    pins_[graph_.far(link)] += by;
}

int Divider::end_in(int link, int part) const {
    return part_of_[graph_.near(link)] == part ? graph_.near(link) : graph_.far(link);
}

// Returns `none` for a part that no rewrite has made yet.
int Divider::pinned_node_of(int part) const {
    const int index = index_where(division_.nodes, [&](int node) { return part_of_[node] == part && pins_[node] > 0; });
    return index == none ? none : division_.nodes[index];
}

}  // namespace skulk::building
