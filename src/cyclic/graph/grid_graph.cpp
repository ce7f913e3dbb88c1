// Keeps the mission, its geometry and the spatial hash in step, and logs changes so that a trial can be undone.

#include "cyclic/graph/grid_graph.hpp"

#include "base/fail.hpp"

namespace skulk::cyclic {
namespace {

// Once a coordinate uses any of these bits, the rooms are spread out again. One rewrite halves a gap at most four
// times, so eight bits are enough to finish it.
constexpr std::uint64_t last_bits = 0xFF;

}  // namespace

GridGraph::GridGraph() {
    constexpr int usual_size = 32;
    obstacles_.clear(0);
    nodes_.reserve(usual_size);
    ends_.reserve(usual_size);
    mission.rooms.reserve(usual_size);
    mission.passages.reserve(usual_size);
}

GridPoint GridGraph::bend(int passage) const {
    const GridPoint from = from_node(passage).at;
    const GridPoint to = to_node(passage).at;
    return is_east_west(ends_[passage].from) ? GridPoint{to.x, from.y} : GridPoint{from.x, to.y};
}

Coord GridGraph::length(int passage) const {
    const GridPoint from = from_node(passage).at;
    const GridPoint to = to_node(passage).at;
    return std::abs(to.x - from.x) + std::abs(to.y - from.y);
}

int GridGraph::add_room(GridPoint at, int floor) {
    const auto bits = static_cast<std::uint64_t>(at.x | at.y);
    used_bits_ |= bits;
    off_grid_rooms_ += bits % one_step != 0 ? 1 : 0;
    ++rooms_on_floor_[floor];
    nodes_.push_back({at, floor});
    mission.rooms.emplace_back();
    return rooms() - 1;
}

int GridGraph::add_passage(int from, int to, Ends ends) {
    ensure(nodes_[from].exits[ends.from] == none && nodes_[to].exits[ends.to] == none, "an exit is used twice");
    const int passage = count(ends_);
    ends_.push_back(ends);
    mission.passages.push_back({from, to, {}});
    mission.passages.back().tags[rules::tag::stairs] = ends.is_stairs();
    attach(passage, passage);
    add_obstacles(passage);
    return passage;
}

void GridGraph::insert_floor(int floor) {
    for (GridNode& node : nodes_) node.floor += node.floor >= floor ? 1 : 0;
    rooms_on_floor_.insert(rooms_on_floor_.begin() + floor, 0);
    trial_.floors.push_back(floor);
    rebuild_obstacles();
}

int GridGraph::split(int passage, GridPoint at, int floor, bool keep_first) {
    remember(passage);
    const Ends ends = ends_[passage];
    ensure(!ends.is_bent() || at == bend(passage), "a bent passage is split away from its bend");
    const int room = add_room(at, floor);
    mission::Passage first = mission.passages[passage];
    mission::Passage second = first;
    first.to = room;
    second.from = room;
    mission::Passage& unlocked = keep_first ? second : first;
    unlocked.lock = none;
    const Ends first_ends{ends.from, opposite(ends.from)};
    const Ends second_ends{opposite(ends.to), ends.to};
    mission.passages[passage] = keep_first ? first : second;
    ends_[passage] = keep_first ? first_ends : second_ends;
    mission.passages.push_back(keep_first ? second : first);
    ends_.push_back(keep_first ? second_ends : first_ends);
    const int other = count(ends_) - 1;
    attach(passage, passage);
    attach(other, other);
    return other;
}

void GridGraph::reverse(int passage) {
    remember(passage);
    std::swap(mission.passages[passage].from, mission.passages[passage].to);
    std::swap(ends_[passage].from, ends_[passage].to);
}

void GridGraph::set_tags(int passage, const rules::Tags& tags) {
    remember(passage);
    mission.passages[passage].tags = tags;
    mission.passages[passage].tags[rules::tag::stairs] = ends_[passage].is_stairs();
}

Ranks GridGraph::ranks(Coord GridPoint::*axis) const {
    // Most rooms share a whole step with others, so each such step is sorted only once.
    Coord least = nodes_[0].at.*axis;
    Coord most = least;
    for (const GridNode& node : nodes_) {
        least = std::min(least, node.at.*axis);
        most = std::max(most, node.at.*axis);
    }
    const auto step_of = [&](Coord value) { return (value >> step_bits) - (least >> step_bits); };
    std::vector<int> first_in_step(step_of(most) + 1, none);
    std::vector<Coord> values;
    values.reserve(nodes_.size());
    for (const GridNode& node : nodes_) {
        const Coord value = node.at.*axis;
        if (value % one_step == 0) {
            if (first_in_step[step_of(value)] != none) continue;
            first_in_step[step_of(value)] = 0;
        }
        values.push_back(value);
    }
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    // Note the lowest rank within each step. A room's own rank is a short search from there.
    for (int rank = count(values) - 1; rank >= 0; --rank) first_in_step[step_of(values[rank])] = rank;
    Ranks ranks{{}, count(values)};
    ranks.of_room.reserve(nodes_.size());
    for (const GridNode& node : nodes_) {
        int rank = first_in_step[step_of(node.at.*axis)];
        while (values[rank] != node.at.*axis) ++rank;
        ranks.of_room.push_back(rank);
    }
    return ranks;
}

void GridGraph::move_to_steps(Coord GridPoint::*axis, const std::vector<int>& steps) {
    used_bits_ = 0;
    off_grid_rooms_ = 0;
    for (int room = 0; room < rooms(); ++room) {
        nodes_[room].at.*axis = steps[room] * one_step;
        used_bits_ |= static_cast<std::uint64_t>(nodes_[room].at.x | nodes_[room].at.y);
    }
}

void GridGraph::rebuild_obstacles() {
    obstacles_.clear(rooms());
    for (int passage = 0; passage < count(ends_); ++passage) add_obstacles(passage);
    trial_.obstacles_rebuilt = true;
}

void GridGraph::keep_space() {
    const bool closing = (used_bits_ & last_bits) != 0;
    if (closing) {
        for (const auto axis : {&GridPoint::x, &GridPoint::y}) move_to_steps(axis, ranks(axis).of_room);
    }
    if (closing || obstacles_.is_crowded()) rebuild_obstacles();
}

void GridGraph::begin_trial() {
    keep_space();
    trial_.rooms = rooms();
    trial_.passages = count(ends_);
    trial_.obstacles = obstacles_.size();
    trial_.off_grid_rooms = off_grid_rooms_;
    trial_.obstacles_rebuilt = false;
    trial_.floors.clear();
    trial_.changed.clear();
}

void GridGraph::take_back() {
    // Detach the new passages. Then restore the changed ones, newest change first, and attach them again.
    for (int passage = trial_.passages; passage < count(ends_); ++passage) attach(passage, none);
    for (auto change = trial_.changed.rbegin(); change != trial_.changed.rend(); ++change) {
        const int passage = std::get<0>(*change);
        std::tie(std::ignore, mission.passages[passage], ends_[passage]) = *change;
    }
    for (const auto& change : trial_.changed) attach(std::get<0>(change), std::get<0>(change));
    // Remove the new rooms, passages and floors.
    for (; rooms() > trial_.rooms; nodes_.pop_back()) --rooms_on_floor_[nodes_.back().floor];
    mission.rooms.resize(trial_.rooms);
    mission.passages.resize(trial_.passages);
    ends_.resize(trial_.passages);
    for (; !trial_.floors.empty(); trial_.floors.pop_back()) {
        for (GridNode& node : nodes_) node.floor -= node.floor > trial_.floors.back() ? 1 : 0;
        rooms_on_floor_.erase(rooms_on_floor_.begin() + trial_.floors.back());
    }
    off_grid_rooms_ = trial_.off_grid_rooms;
    if (trial_.obstacles_rebuilt) {
        rebuild_obstacles();
    } else {
        obstacles_.shrink(trial_.obstacles);
    }
}

void GridGraph::remember(int passage) {
    if (passage < trial_.passages) trial_.changed.emplace_back(passage, mission.passages[passage], ends_[passage]);
}

void GridGraph::attach(int passage, int value) {
    nodes_[mission.passages[passage].from].exits[ends_[passage].from] = value;
    nodes_[mission.passages[passage].to].exits[ends_[passage].to] = value;
}

// Rooms need no spans of their own, since each lies at the end of a passage. Stairs block a point on every floor that
// they reach or pass through.
void GridGraph::add_obstacles(int passage) {
    const GridNode& from = from_node(passage);
    const GridNode& to = to_node(passage);
    if (ends_[passage].is_stairs()) {
        for (int floor = std::min(from.floor, to.floor); floor <= std::max(from.floor, to.floor); ++floor) {
            obstacles_.add({from.at, from.at, floor});
        }
        return;
    }
    obstacles_.add(span_between(from.at, bend(passage), from.floor));
    if (ends_[passage].is_bent()) obstacles_.add(span_between(bend(passage), to.at, from.floor));
}

}  // namespace skulk::cyclic
