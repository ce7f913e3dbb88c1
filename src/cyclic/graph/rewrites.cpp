// Each rewrite takes the first of its cases that fits. Where it has a choice of sides it opens toward the most free
// space, and where something is in the way it goes halfway there, so nothing ever crosses.

#include "cyclic/graph/rewrites.hpp"

#include <optional>

#include "base/fail.hpp"

namespace skulk::cyclic {
namespace {

// How far a rewrite looks for obstacles. Sides that are clear for this far count as equally good.
constexpr Coord horizon = 3 * one_step;

// A side toward which a new room can go, and the distance to the nearest obstacle there.
struct Opening {
    Side side = north;
    Coord clearance = 0;
    // How far out the new room goes: one step, or halfway to an obstacle that leaves no space for that.
    [[nodiscard]] Coord distance() const { return clearance > one_step ? one_step : clearance / 2; }
};

// Finds the side with the most clearance among those where both rooms have a free exit. The rooms are the ends of a
// straight passage, or the same room twice. Returns nothing if there is no such side.
std::optional<Opening> best_opening(const GridGraph& graph, const GridNode& a, const GridNode& b, Random& random) {
    std::optional<Opening> best;
    int equals = 0;
    for (const Side side : compass) {
        const bool along = is_east_west(side) ? a.at.x != b.at.x : a.at.y != b.at.y;
        if (along || a.exits[side] != none || b.exits[side] != none) continue;
        Coord clearance = horizon;
        for (int floor = std::min(a.floor, b.floor); floor <= std::max(a.floor, b.floor); ++floor) {
            clearance = graph.obstacles().clearance(span_between(a.at, b.at, floor), side, clearance);
        }
        if (best && clearance < best->clearance) continue;
        // Reservoir sampling gives each of the equally good sides the same chance.
        equals = best && clearance == best->clearance ? equals + 1 : 1;
        if (random.below(equals) == 0) best = Opening{side, clearance};
    }
    return best;
}

// The middle of two coordinates. If they are two steps apart or more, it is a whole number of steps from `from`.
Coord midpoint(Coord from, Coord to) {
    const Coord steps = std::abs(to - from) / one_step;
    return steps >= 2 ? from + sign(to - from) * (steps / 2) * one_step : from + (to - from) / 2;
}

// Chooses the place for a new room on a passage, and cuts it there as `GridGraph::split` does.
int split(GridGraph& graph, int passage, bool keep_first) {
    const GridNode from = graph.from_node(passage);
    const GridNode to = graph.to_node(passage);
    const Ends ends = graph.ends()[passage];
    if (ends.is_stairs()) {
        const int floor = ends.from == up ? from.floor + 1 : from.floor;
        graph.insert_floor(floor);
        return graph.split(passage, from.at, floor, keep_first);
    }
    const GridPoint middle{midpoint(from.at.x, to.at.x), midpoint(from.at.y, to.at.y)};
    return graph.split(passage, ends.is_bent() ? graph.bend(passage) : middle, from.floor, keep_first);
}

// Adds and returns a room that can fork in place of one with no free exit. It splits the room's longest passage on its
// floor, and leaves any lock on the far piece, so that no lock comes between the two rooms.
int stand_in(GridGraph& graph, int room, Random& random) {
    std::vector<int> passages;
    for (const Side side : compass) {
        if (graph.nodes()[room].exits[side] != none) passages.push_back(graph.nodes()[room].exits[side]);
    }
    if (passages.empty()) return graph.mission.passages[fork(graph, room, random)].to;
    random.shuffle(passages);
    const int passage = passages[index_of_least(passages, [&](int id) { return -graph.length(id); })];
    split(graph, passage, graph.mission.passages[passage].to == room);
    return graph.rooms() - 1;
}

// Adds a side path parallel to a straight passage or to stairs, on the side of the opening.
Cycle side_path(GridGraph& graph, int passage, Opening opening, Random& random) {
    const mission::Passage line = graph.mission.passages[passage];
    const Ends ends = graph.ends()[passage];
    const GridNode from = graph.from_node(passage);
    const GridNode to = graph.to_node(passage);
    const Side out = opening.side;
    const Ends leaving{out, opposite(out)};
    const Ends returning{opposite(out), out};
    if (ends.is_stairs()) {
        const int first = graph.add_room(moved(from.at, out, opening.distance()), from.floor);
        const int second = graph.add_room(moved(to.at, out, opening.distance()), to.floor);
        return Cycle{passage,
                     {graph.add_passage(line.from, first, leaving), graph.add_passage(first, second, ends),
                      graph.add_passage(second, line.to, returning)}};
    }
    // The side path has two corners. Its room takes one of them, which saves a hallway.
    const bool early = random.coin();
    const int room = graph.add_room(moved(early ? from.at : to.at, out, opening.distance()), from.floor);
    return Cycle{passage,
                 {graph.add_passage(line.from, room, early ? leaving : Ends{out, ends.to}),
                  graph.add_passage(room, line.to, early ? Ends{ends.from, out} : returning), none}};
}

// Closes a bent passage into a rectangle, with a new room in the corner opposite the bend. Returns nothing if an exit
// is taken or something is in the way.
std::optional<Cycle> other_corner(GridGraph& graph, int passage) {
    const mission::Passage line = graph.mission.passages[passage];
    const Ends ends = graph.ends()[passage];
    const GridNode from = graph.from_node(passage);
    const GridNode to = graph.to_node(passage);
    const GridPoint bend = graph.bend(passage);
    const GridPoint corner{from.at.x + to.at.x - bend.x, from.at.y + to.at.y - bend.y};
    const auto is_clear = [&](const GridNode& node, Side side) {
        const Coord needed = std::abs(corner.x - node.at.x) + std::abs(corner.y - node.at.y) + 1;
        return node.exits[side] == none &&
               graph.obstacles().clearance({node.at, node.at, node.floor}, side, needed) == needed;
    };
    if (!is_clear(from, opposite(ends.to)) || !is_clear(to, opposite(ends.from))) return std::nullopt;
    const int room = graph.add_room(corner, from.floor);
    return Cycle{passage,
                 {graph.add_passage(line.from, room, {opposite(ends.to), ends.to}),
                  graph.add_passage(room, line.to, {ends.from, opposite(ends.from)}), none}};
}

// Adds a side path between a passage's own two rooms, or returns nothing if they leave no way for one.
std::optional<Cycle> cycle_in_place(GridGraph& graph, int passage, Random& random) {
    if (graph.ends()[passage].is_bent()) return other_corner(graph, passage);
    const auto opening = best_opening(graph, graph.from_node(passage), graph.to_node(passage), random);
    if (!opening) return std::nullopt;
    return side_path(graph, passage, *opening, random);
}

}  // namespace

GridGraph start_graph(Start start, bool stairs, int spare_rooms, Random& random) {
    GridGraph graph;
    mission::Mission& mission = graph.mission;
    graph.add_room({}, 0);
    if (start == Start::corner || start == Start::loop) {
        const Side first = random.pick(compass);
        const Side second = turned(first, random.coin() ? 1 : 3);
        mission.goal = graph.add_room(moved(moved({}, first, one_step), second, one_step), 0);
        graph.add_passage(mission.start, mission.goal, {first, opposite(second)});
    } else if (start == Start::line || !stairs || spare_rooms >= 2) {
        mission.goal = mission.passages[fork(graph, mission.start, random)].to;
    }
    if (start == Start::loop) extend(graph, cycle(graph, 0, random).kept);
    if (stairs) {
        graph.insert_floor(1);
        const int top = graph.add_room(graph.nodes()[mission.goal].at, 1);
        graph.add_passage(mission.goal, top, {up, down});
        mission.goal = spare_rooms >= 1 ? mission.passages[fork(graph, top, random)].to : top;
    }
    mission.rooms[mission.start].tags.set(rules::tag::start);
    mission.rooms[mission.goal].tags.set(rules::tag::goal);
    mark_critical(mission);
    return graph;
}

Extension extend(GridGraph& graph, int passage) {
    graph.keep_space();
    const int second = split(graph, passage, true);
    return {passage, second};
}

int fork(GridGraph& graph, int room, Random& random) {
    graph.keep_space();
    const GridNode node = graph.nodes()[room];
    const auto opening = best_opening(graph, node, node, random);
    if (!opening) return fork(graph, stand_in(graph, room, random), random);
    const int added = graph.add_room(moved(node.at, opening->side, opening->distance()), node.floor);
    return graph.add_passage(room, added, {opening->side, opposite(opening->side)});
}

int fork_by_stairs(GridGraph& graph, int room, Random& random) {
    graph.keep_space();
    const GridNode node = graph.nodes()[room];
    if (node.exits[up] != none && node.exits[down] != none)
        return fork_by_stairs(graph, stand_in(graph, room, random), random);
    const Side side = node.exits[up] != none ? down : node.exits[down] != none || random.coin() ? up : down;
    const int floor = side == up ? node.floor + 1 : node.floor;
    graph.insert_floor(floor);
    return graph.add_passage(room, graph.add_room(node.at, floor), {side, opposite(side)});
}

Cycle cycle(GridGraph& graph, int passage, Random& random) {
    ensure(graph.mission.passages[passage].lock == none, "a cycle would open a way round a lock");
    graph.keep_space();
    if (const auto made = cycle_in_place(graph, passage, random)) return *made;

    // The first fallback extends the passage, and tries beside each half.
    const Extension halves = extend(graph, passage);
    std::array<int, 2> order{halves.first, halves.second};
    random.shuffle(order);
    for (const int half : order) {
        if (auto made = cycle_in_place(graph, half, random)) {
            made->stems[0] = halves.first + halves.second - half;
            return *made;
        }
    }

    // The last fallback extends it again. Both ends of the middle piece are then new, so a side is free at both.
    const Extension thirds = extend(graph, halves.second);
    auto made = cycle_in_place(graph, thirds.first, random);
    if (!made) throw std::logic_error("a cycle found no side between two new rooms");
    made->stems = {halves.first, thirds.second};
    return *made;
}

}  // namespace skulk::cyclic
