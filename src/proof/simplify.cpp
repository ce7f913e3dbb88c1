// Each region begins as a group of its own. Groups then merge, round after round, by three rules.
//
// 1. A link is free from a side if all that it needs lies in the group on that side. Groups on a cycle of free links
//    merge: a one-way move is harmless if the player can always get back from it.
// 2. A group that can only be entered from one neighbour, through links that stay open, can always be left again.
//    A toggle counts if its switches all lie outside, since nobody within can shut it.
// 3. A collapsing way and a link that stays open merge their groups if they are the only two ways between them.
//
// Moving about a group may mean picking up keys, and one more key can be the way into a trap. So a link is free only if
// its keys open nothing that is left in the puzzle afterwards.

#include "proof/simplify.hpp"

#include <map>

#include "base/dominators.hpp"

namespace skulk::proof {
namespace {

// Joins in `sets` the nodes of each strongly connected component, which it finds by Kosaraju's algorithm.
void join_cycles(int nodes, const std::vector<Arc>& arcs, Sets& sets) {
    std::vector<std::pair<int, int>> backward;
    backward.reserve(arcs.size());
    for (const Arc& arc : arcs) backward.emplace_back(arc.to, arc.from);
    const Buckets into(nodes, backward);
    const std::vector<int> order = post_order(nodes, arcs, numbers_below(nodes));
    std::vector<bool> seen(nodes);
    for (auto root = order.rbegin(); root != order.rend(); ++root) {
        if (seen[*root]) continue;
        seen[*root] = true;
        for (std::vector<int> stack{*root}; !stack.empty();) {
            const int node = stack.back();
            stack.pop_back();
            sets.join(node, *root);
            for (const int other : into[node]) {
                if (!seen[other]) stack.push_back(other);
                seen[other] = true;
            }
        }
    }
}

// Returns, for each end, whether every way from the start into the region beyond takes that end or another of its
// bundle. `bundle_of(link, side)` returns nothing for an end that cannot be crossed, and false for one that stands
// alone. The ends for which it returns true form one bundle if they lead from the same region to the same region.
template <class BundleOf>
std::vector<bool> only_bundles(const Puzzle& puzzle, BundleOf bundle_of) {
    std::vector<Arc> arcs;
    std::vector<int> arc_of_end(2 * puzzle.links.size(), none);
    std::map<std::pair<int, int>, int> shared;  // the arc of each bundle, by its two regions
    for (int end = 0; end < count(arc_of_end); ++end) {
        const Link& link = puzzle.links[link_of(end)];
        const Arc arc{link.regions[side_of(end)], link.regions[far_side_of(end)]};
        const std::optional<bool> shares = bundle_of(link, side_of(end));
        if (!shares) continue;
        arc_of_end[end] = *shares ? shared.try_emplace({arc.from, arc.to}, count(arcs)).first->second : count(arcs);
        if (arc_of_end[end] == count(arcs)) arcs.push_back(arc);
    }
    const Dominators dominators(puzzle.regions, arcs, puzzle.start);
    std::vector<bool> only(arc_of_end.size());
    for (int end = 0; end < count(only); ++end) {
        only[end] = arc_of_end[end] != none && dominators.only_way_into(arcs[arc_of_end[end]].to) == arc_of_end[end];
    }
    return only;
}

// Returns, for each end, whether it is the only way into the region beyond, in the sense of rule 2. Parallel links that
// stay open count as one.
std::vector<bool> only_ways_in(const Puzzle& puzzle) {
    std::vector<bool> only = only_bundles(puzzle, [](const Link& link, int side) {
        return link.admits(side) ? std::optional(stays_open(link.kind)) : std::nullopt;
    });
    // A toggle can be shut again, so it must also be the only way in once the asymmetric locks stand open.
    const auto is_toggle = [](const Link& link) { return link.kind == LockKind::toggle; };
    if (puzzle.trusts_toggles || !any_of(puzzle.links, is_toggle)) return only;
    const std::vector<bool> stays_only = only_bundles(puzzle, [](const Link& link, int side) {
        return link.admits(side) || stays_open(link.kind) ? std::optional(false) : std::nullopt;
    });
    for (int end = 0; end < count(only); ++end) {
        if (is_toggle(puzzle.links[link_of(end)]) && !stays_only[end]) only[end] = false;
    }
    return only;
}

// One round of merging, on a puzzle whose regions are the groups so far.
class MergeRound {
public:
    explicit MergeRound(const Puzzle& puzzle)
        : puzzle_(puzzle), free_(2 * puzzle.links.size()), only_(only_ways_in(puzzle)) {
        for (const Pickup& pickup : puzzle.pickups) {
            if (pickup.name != none) ++stock_[{pickup.name, pickup.region}];
        }
        find_free_ends();
    }

    // Applies the three rules, and returns the sets of regions that become one.
    Sets merge() {
        std::vector<Arc> arcs;
        for (int end = 0; end < count(free_); ++end) {
            if (!free_[end]) continue;
            const Link& link = puzzle_.links[link_of(end)];
            const Arc arc{link.regions[side_of(end)], link.regions[far_side_of(end)]};
            arcs.push_back(arc);
            // Rule 2 adds the way back, which makes a cycle for rule 1 to merge.
            if (only_[end] && (stays_open(link.kind) || link.kind == LockKind::toggle))
                arcs.push_back({arc.to, arc.from});
        }
        Sets sets(puzzle_.regions);
        join_cycles(puzzle_.regions, arcs, sets);
        join_bridges(sets);
        return sets;
    }

    // Whether a link that has ended up inside a group may be used to move about that group.
    [[nodiscard]] bool is_harmless(int link) const {
        const Link& each = puzzle_.links[link];
        return free_[end_of(link, 0)] || free_[end_of(link, 1)] || each.kind == LockKind::collapsing;
    }

private:
    // Counts the keys or switches of a name that lie in a region.
    [[nodiscard]] int stock(int name, int region) const {
        const auto found = stock_.find({name, region});
        return found == stock_.end() ? 0 : found->second;
    }

    // Whether the region on one side of a link holds all that it takes to cross, and crossing uses up nothing that
    // matters elsewhere.
    [[nodiscard]] bool is_supplied(const Link& link, int side) const {
        const int region = link.regions[side];
        if (link.spends || link.kind == LockKind::collapsing || !link.admits(side)) return false;
        if (link.switch_name == none)
            return all_of(link.needs, [&](Need need) { return stock(need.name, region) >= need.amount; });
        // A toggle's switches must all lie in this one region, so the stock must have a single entry for their name.
        const auto first = stock_.lower_bound({link.switch_name, 0});
        return stock(link.switch_name, region) > 0 && std::next(first) == stock_.lower_bound({link.switch_name + 1, 0});
    }

    // Marks the ends that are supplied and whose keys and switches open nothing else that stays in the puzzle. That
    // holds for a key that fits one link alone, and for a "local" name, whose links rule 2 is about to remove all
    // together.
    void find_free_ends() {
        std::vector<int> users(puzzle_.names.size());
        std::vector<bool> local(puzzle_.names.size(), true);
        for (int i = 0; i < count(puzzle_.links); ++i) {
            const Link& link = puzzle_.links[i];
            const bool removable =
                (stays_open(link.kind) || link.switch_name != none) && count(link.needs) <= 1 &&
                ((only_[end_of(i, 0)] && is_supplied(link, 0)) || (only_[end_of(i, 1)] && is_supplied(link, 1)));
            if (link.switch_name != none && !removable) local[link.switch_name] = false;
            for (const Need& need : link.needs) {
                ++users[need.name];
                if (!removable) local[need.name] = false;
            }
        }
        for (int end = 0; end < count(free_); ++end) {
            const Link& link = puzzle_.links[link_of(end)];
            free_[end] = is_supplied(link, side_of(end)) && (link.switch_name == none || local[link.switch_name]) &&
                         all_of(link.needs, [&](Need need) { return users[need.name] == 1 || local[need.name]; });
        }
    }

    // Applies rule 3. The lasting link must be free from the far side, so that it is a sure way back.
    void join_bridges(Sets& sets) const {
        std::vector<bool>
            bridge;  // for each end, whether the far region is entered only from the near one; made when needed
        for (int end = 0; end < count(free_); ++end) {
            const Link& link = puzzle_.links[link_of(end)];
            if (link.kind != LockKind::collapsing) continue;
            const int near = link.regions[side_of(end)];
            const int far = link.regions[far_side_of(end)];
            std::vector<int> back;
            for (const int other : puzzle_.ends_in[far]) {
                if (link_of(other) != link_of(end) && puzzle_.links[link_of(other)].regions[far_side_of(other)] == near)
                    back.push_back(other);
            }
            if (count(back) != 1 || !free_[back[0]] || !stays_open(puzzle_.links[link_of(back[0])].kind)) continue;
            if (bridge.empty()) bridge = only_bundles(puzzle_, [](const Link&, int) { return std::optional(true); });
            if (bridge[end]) sets.join(near, far);
        }
    }

    const Puzzle& puzzle_;
    std::map<std::pair<int, int>, int> stock_;  // the number of pickups, by name and region
    std::vector<bool> free_;                    // for each end, whether it is free in the sense of rule 1
    std::vector<bool> only_;  // for each end, whether it is the only way in, with parallel links that stay open as one
};

}  // namespace

std::vector<bool> only_entrances(const Puzzle& puzzle) {
    return only_bundles(
        puzzle, [](const Link& link, int side) { return link.admits(side) ? std::optional(false) : std::nullopt; });
}

Simplified simplify(const Puzzle& puzzle) {
    Simplified result{puzzle, numbers_below(puzzle.regions), std::vector<bool>(puzzle.links.size())};
    Puzzle& small = result.puzzle;
    std::vector<int> original = numbers_below(count(puzzle.links));  // for each link of `small`, its index in `puzzle`
    while (!small.is_two_way()) {
        MergeRound round(small);
        std::vector<int> group;
        const int groups = round.merge().number(group);
        // Drops the links that lie inside a group, unless a key can be wasted on them.
        std::vector<Link> links;
        std::vector<int> kept;
        for (int i = 0; i < count(small.links); ++i) {
            Link link = small.links[i];
            link.regions = {group[link.regions[0]], group[link.regions[1]]};
            if (link.regions[0] == link.regions[1] && !link.spends) {
                result.harmless[original[i]] = round.is_harmless(i);
            } else {
                links.push_back(std::move(link));
                kept.push_back(original[i]);
            }
        }
        if (groups == small.regions && links.size() == small.links.size()) break;
        // Renumbers everything by group for the next round.
        original = std::move(kept);
        small.links = std::move(links);
        small.regions = groups;
        small.start = group[small.start];
        small.goal = group[small.goal];
        for (Pickup& pickup : small.pickups) pickup.region = group[pickup.region];
        for (int& each : result.group_of) each = group[each];
        small.index();
    }
    return result;
}

}  // namespace skulk::proof
