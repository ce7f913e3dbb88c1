#include "support/graph_oracle.hpp"

#include "level/words.hpp"

namespace skulk::test {
namespace {

using cyclic::GridGraph;
using cyclic::GridNode;
using cyclic::GridPoint;
using cyclic::Span;
using mission::Mission;

bool points_to(GridPoint from, GridPoint to, Side side) {
    return Point{sign(to.x - from.x), sign(to.y - from.y)} == offset(side);
}

std::string wrong_passage(const GridGraph& graph, int id) {
    const GridNode& from = graph.from_node(id);
    const GridNode& to = graph.to_node(id);
    const cyclic::Ends ends = graph.ends()[id];
    if (from.exits[ends.from] != id || to.exits[ends.to] != id) return "is not at its exits";
    if (ends.is_stairs()) {
        const bool fixed_one =
            from.at == to.at && !ends.is_bent() && sign(to.floor - from.floor) == (ends.from == up ? 1 : -1);
        return fixed_one ? "" : "has stairs that do not line up";
    }
    const GridPoint bend = graph.bend(id);
    const bool fixed_one = from.floor == to.floor && points_to(from.at, bend, ends.from) &&
                           points_to(to.at, ends.is_bent() ? bend : from.at, ends.to);
    return fixed_one ? "" : "needs more than one bend";
}

std::vector<int> parts_between_locks(const Mission& mission) {
    Sets sets(count(mission.rooms));
    for (const mission::Passage& passage : mission.passages) {
        if (passage.lock == none) sets.join(passage.from, passage.to);
    }
    std::vector<int> parts;
    sets.number(parts);
    return parts;
}

std::vector<bool> reached_without(const Mission& mission, int shut) {
    std::vector<bool> reached(mission.rooms.size());
    reached[mission.start] = true;
    for (bool grew = true; std::exchange(grew, false);) {
        for (int id = 0; id < count(mission.passages); ++id) {
            const mission::Passage& passage = mission.passages[id];
            const bool one_way = passage.lock != none && is_one_way(mission.locks[passage.lock].type.kind);
            if (id == shut || reached[passage.from] == reached[passage.to] || (one_way && reached[passage.to]))
                continue;
            reached[passage.from] = reached[passage.to] = grew = true;
        }
    }
    return reached;
}

}  // namespace

// Rooms are points, and passages are their stretches without the ends, so that no two pieces may touch at all.
std::vector<GraphOracle::Piece> GraphOracle::pieces_of(const GridGraph& graph) {
    std::vector<Piece> pieces;
    for (int id = 0; id < std::max(graph.rooms(), count(graph.ends())); ++id) {
        if (id < graph.rooms())
            pieces.push_back({{graph.nodes()[id].at, graph.nodes()[id].at, graph.nodes()[id].floor}, none, id});
        if (id >= count(graph.ends())) continue;
        const GridNode& from = graph.from_node(id);
        const GridNode& to = graph.to_node(id);
        const cyclic::Ends ends = graph.ends()[id];
        for (int floor = std::min(from.floor, to.floor) + 1; floor < std::max(from.floor, to.floor); ++floor) {
            pieces.push_back({{from.at, from.at, floor}, id, none});
        }
        if (ends.is_stairs()) continue;
        const GridPoint last = cyclic::moved(to.at, ends.to, 1);
        const GridPoint bend = ends.is_bent() ? graph.bend(id) : last;
        pieces.push_back({cyclic::span_between(cyclic::moved(from.at, ends.from, 1), bend, from.floor), id, none});
        pieces.push_back({cyclic::span_between(bend, last, from.floor), id, none});
    }
    return pieces;
}

std::string GraphOracle::geometry(const GridGraph& graph) {
    int exits = 0;
    for (const GridNode& node : graph.nodes()) exits += count_if(node.exits, [](int id) { return id != none; });
    if (exits != 2 * count(graph.ends())) return "an exit leads nowhere";
    for (int id = 0; id < count(graph.ends()); ++id) {
        if (const std::string fault = wrong_passage(graph, id); !fault.empty()) return cat("passage ", id, ' ', fault);
    }
    const std::vector<Piece> pieces = pieces_of(graph);
    for (int i = 0; i < count(pieces); ++i) {
        const Span& a = pieces[i].span;
        const auto same = [&](int old) {
            return old >= 0 && old < count(before_) && before_[old].passage == pieces[i].passage &&
                   before_[old].room == pieces[i].room && before_[old].span.low == a.low &&
                   before_[old].span.high == a.high && before_[old].span.floor == a.floor;
        };
        if (same(i) || same(i - 1) || same(i + 1) || same(i - 2) || same(i + 2)) continue;
        for (const Piece& other : pieces) {
            const Span& b = other.span;
            if (a.floor != b.floor || a.low.x > b.high.x || b.low.x > a.high.x || a.low.y > b.high.y ||
                b.low.y > a.high.y)
                continue;
            if (other.passage == pieces[i].passage && other.room == pieces[i].room) continue;
            return cat("passage ", pieces[i].passage, " or room ", pieces[i].room, " touches passage ", other.passage,
                       " or room ", other.room);
        }
    }
    before_ = pieces;
    return "";
}

void GraphOracle::remember_locks(const Mission& mission) { part_before_ = parts_between_locks(mission); }

std::string GraphOracle::way_round_a_lock(const Mission& mission) const {
    const std::vector<int> part = parts_between_locks(mission);
    std::vector<int> came_from(mission.rooms.size(), none);
    for (int room = 0; room < count(part_before_); ++room) {
        const int other = std::exchange(came_from[part[room]], part_before_[room]);
        if (other != none && other != part_before_[room]) return cat("a way round a lock reaches room ", room);
    }
    return "";
}

std::string wrong_critical_tag(const Mission& mission) {
    for (int id = 0; id < count(mission.passages); ++id) {
        const mission::Passage& passage = mission.passages[id];
        const std::vector<bool> reached = reached_without(mission, id);
        if (passage.tags[rules::tag::critical] == reached[passage.to]) return cat("critical is wrong on passage ", id);
        if (passage.tags[rules::tag::main] == reached[mission.goal]) return cat("main is wrong on passage ", id);
    }
    return "";
}

}  // namespace skulk::test
