#include "cyclic/graph/grid_graph.hpp"

#include "base/fail.hpp"

namespace skulk::cyclic {
namespace {

// One rewrite halves a gap at most four times.
constexpr std::uint64_t last_bits = 0xFF;

}  // namespace

GridGraph::GridGraph() {
    constexpr int usual_size = 32;
    obstacles_.clear(0);
    sites_.reserve(usual_size);
    ends_.reserve(usual_size);
    mission.rooms.reserve(usual_size);
    mission.passages.reserve(usual_size);
}

GridPoint GridGraph::bend(int passage) const {
    const GridPoint from = from_site(passage).at;
    const GridPoint to = to_site(passage).at;
    return is_east_west(ends_[passage].from) ? GridPoint{to.x, from.y} : GridPoint{from.x, to.y};
}

Coord GridGraph::length(int passage) const {
    const GridPoint from = from_site(passage).at;
    const GridPoint to = to_site(passage).at;
    return std::abs(to.x - from.x) + std::abs(to.y - from.y);
}

int GridGraph::add_room(GridPoint at, int floor) {
    const auto bits = static_cast<std::uint64_t>(at.x | at.y);
    used_bits_ |= bits;
    squeezes_ += bits % one_step != 0 ? 1 : 0;
    ++rooms_on_floor_[floor];
    sites_.push_back({at, floor});
    mission.rooms.emplace_back();
    return rooms() - 1;
}

int GridGraph::add_passage(int from, int to, Ends ends) {
    ensure(sites_[from].exits[ends.from] == none && sites_[to].exits[ends.to] == none, "an exit is used twice");
    const int passage = count(ends_);
    ends_.push_back(ends);
    mission.passages.push_back({from, to, {}});
    mission.passages.back().tags[rules::tag::stairs] = ends.is_stairs();
    attach(passage, passage);
    draw(passage);
    return passage;
}

void GridGraph::insert_floor(int floor) {
    for (GridRoom& site : sites_) site.floor += site.floor >= floor ? 1 : 0;
    rooms_on_floor_.insert(rooms_on_floor_.begin() + floor, 0);
    trial_.floors.push_back(floor);
    redraw();
}

int GridGraph::split(int passage, GridPoint at, int floor, bool keep_first) {
    remember(passage);
    const Ends ends = ends_[passage];
    ensure(!ends.is_bent() || at == bend(passage), "a bent passage is split away from its bend");
    const int room = add_room(at, floor);
    mission::Passage first = mission.passages[passage];
    mission::Passage second = first;
    first.to = second.from = room;
    (keep_first ? second : first).lock = none;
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
    Coord least = sites_[0].at.*axis;
    Coord most = least;
    for (const GridRoom& site : sites_)
        std::tie(least, most) = std::pair(std::min(least, site.at.*axis), std::max(most, site.at.*axis));
    const auto step_of = [&](Coord value) { return (value >> step_bits) - (least >> step_bits); };
    std::vector<int> first_in_step(step_of(most) + 1, none);
    std::vector<Coord> values;
    values.reserve(sites_.size());
    for (const GridRoom& site : sites_) {
        const Coord value = site.at.*axis;
        if (value % one_step != 0 || std::exchange(first_in_step[step_of(value)], 0) == none) values.push_back(value);
    }
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    for (int rank = count(values) - 1; rank >= 0; --rank) first_in_step[step_of(values[rank])] = rank;
    Ranks ranks{{}, count(values)};
    ranks.of_room.reserve(sites_.size());
    for (const GridRoom& site : sites_) {
        int rank = first_in_step[step_of(site.at.*axis)];
        while (values[rank] != site.at.*axis) ++rank;
        ranks.of_room.push_back(rank);
    }
    return ranks;
}

void GridGraph::place(Coord GridPoint::*axis, const std::vector<int>& steps) {
    used_bits_ = 0;
    squeezes_ = 0;
    for (int room = 0; room < rooms(); ++room) {
        sites_[room].at.*axis = steps[room] * one_step;
        used_bits_ |= static_cast<std::uint64_t>(sites_[room].at.x | sites_[room].at.y);
    }
}

void GridGraph::redraw() {
    obstacles_.clear(rooms());
    for (int passage = 0; passage < count(ends_); ++passage) draw(passage);
    trial_.redrawn = true;
}

void GridGraph::keep_space() {
    const bool closing = (used_bits_ & last_bits) != 0;
    if (closing) {
        for (const auto axis : {&GridPoint::x, &GridPoint::y}) place(axis, ranks(axis).of_room);
    }
    if (closing || obstacles_.is_crowded()) redraw();
}

void GridGraph::begin_trial() {
    keep_space();
    trial_.rooms = rooms();
    trial_.passages = count(ends_);
    trial_.obstacles = obstacles_.size();
    trial_.squeezes = squeezes_;
    trial_.redrawn = false;
    trial_.floors.clear();
    trial_.changed.clear();
}

void GridGraph::take_back() {
    for (int passage = trial_.passages; passage < count(ends_); ++passage) attach(passage, none);
    for (auto change = trial_.changed.rbegin(); change != trial_.changed.rend(); ++change) {
        const int passage = std::get<0>(*change);
        std::tie(std::ignore, mission.passages[passage], ends_[passage]) = *change;
    }
    for (const auto& change : trial_.changed) attach(std::get<0>(change), std::get<0>(change));
    for (; rooms() > trial_.rooms; sites_.pop_back()) --rooms_on_floor_[sites_.back().floor];
    mission.rooms.resize(trial_.rooms);
    mission.passages.resize(trial_.passages);
    ends_.resize(trial_.passages);
    for (; !trial_.floors.empty(); trial_.floors.pop_back()) {
        for (GridRoom& site : sites_) site.floor -= site.floor > trial_.floors.back() ? 1 : 0;
        rooms_on_floor_.erase(rooms_on_floor_.begin() + trial_.floors.back());
    }
    squeezes_ = trial_.squeezes;
    trial_.redrawn ? redraw() : obstacles_.shrink(trial_.obstacles);
}

void GridGraph::remember(int passage) {
    if (passage < trial_.passages) trial_.changed.emplace_back(passage, mission.passages[passage], ends_[passage]);
}

void GridGraph::attach(int passage, int value) {
    sites_[mission.passages[passage].from].exits[ends_[passage].from] = value;
    sites_[mission.passages[passage].to].exits[ends_[passage].to] = value;
}

void GridGraph::draw(int passage) {
    const GridRoom& from = from_site(passage);
    const GridRoom& to = to_site(passage);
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
