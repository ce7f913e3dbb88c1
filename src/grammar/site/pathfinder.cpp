// A* with a bucket queue. Each obstacle is grown by the width of the square, so that the search need only move the
// square's corner.

#include "grammar/site/pathfinder.hpp"

#include <limits>

namespace skulk::grammar {
namespace {

// Costs are in cells of straight corridor.
constexpr int bend_cost = 3;
constexpr int subway_cost = 40;  // For stairs down from a floor that has rooms.
constexpr int deeper_cost = 4;   // For stairs between two floors below all of those.

// After `exact_steps` in all, searches weight their heuristic, which makes corridors a little longer. After
// `most_steps` they give up.
constexpr long long exact_steps = 4'000'000;
constexpr long long most_steps = 100'000'000;

}  // namespace

int Pathfinder::add_floor() {
    const std::size_t area = static_cast<std::size_t>(width_) * height_;
    floors_.push_back(
        {std::vector<std::uint16_t>(area), std::vector<int>(arrivals * area), std::vector<Step>(arrivals * area)});
    // Blocking the border keeps the search inside the floor without any check of bounds.
    for (const Box& edge :
         {Box{0, 0, width_, 1}, Box{0, height_ - 1, width_, 1}, Box{0, 0, 1, height_}, Box{width_ - 1, 0, 1, height_}})
        block(edge, floors() - 1, 1);
    return floors() - 1;
}

void Pathfinder::block(const Box& box, int depth, int change) {
    const int reach = square_ - 1;
    const Box corners{box.x - reach, box.y - reach, box.width + reach, box.height + reach};
    each_in(overlap(corners, {0, 0, width_, height_}), [&](Point at) {
        std::uint16_t& blockers = floors_[depth].blockers[index_of(at)];
        blockers = static_cast<std::uint16_t>(blockers + change);
    });
}

int Pathfinder::descent_to(int depth) const {
    return std::min(depth, storeys_) * subway_cost + std::max(0, depth - storeys_) * deeper_cost;
}

int Pathfinder::heuristic(Point at, int depth) const {
    int least = std::numeric_limits<int>::max();
    for (const CorridorEnd& goal : goals_) least = std::min(least, manhattan(at, goal.square));
    return least * heuristic_weight_ + std::abs(descent_to(depth) - descent_to(goals_[0].depth));
}

void Pathfinder::offer(const State& state, int cost, Side side, Arrival before) {
    if (!is_free(state.at, state.depth)) return;
    int& known = cost_of(state);
    if (known != 0 && (known <= cost || step_to(state).is_done)) return;
    if (known == 0) reached_.push_back(state);
    known = cost;
    step_to(state) = {side, before, false};
    const int estimate = cost + heuristic(state.at, state.depth);
    lowest_ = std::min(lowest_, estimate);
    if (estimate >= count(queue_)) queue_.resize(estimate + 1);
    queue_[estimate].push_back(state);
}

Pathfinder::State Pathfinder::before(const State& state) {
    const Step step = step_to(state);
    const Cell from = beside(on_floor(state.at, -state.depth), opposite(step.side));
    return {point_of(from), -from.floor, step.before};
}

bool Pathfinder::has_landed_here(const State& state) {
    if (state.arrival == by_stairs) return true;
    if (state.depth == 0 || cost_of({state.at, state.depth, by_stairs}) == 0) return false;
    State earlier = state;
    while (earlier.arrival != by_stairs && earlier.arrival != arrivals) earlier = before(earlier);
    return earlier.arrival == by_stairs && earlier.at == state.at;
}

void Pathfinder::expand(const State& state) {
    const int cost = cost_of(state);
    for (const Side side : compass) {
        const bool bends = state.arrival != by_stairs && state.arrival != along(side);
        offer({state.at + offset(side), state.depth, along(side)}, cost + 1 + (bends ? bend_cost : 0), side,
              state.arrival);
    }
    if (has_landed_here(state)) return;
    for (const Side way : {up, down}) {
        const int depth = state.depth + (way == up ? -1 : 1);
        if (depth < 0 || depth == count(floors_)) continue;
        offer({state.at, depth, by_stairs}, cost + std::abs(descent_to(depth) - descent_to(state.depth)), way,
              state.arrival);
    }
}

std::optional<Pathfinder::State> Pathfinder::take_next() {
    while (lowest_ < count(queue_) && ++steps_ < most_steps) {
        if (queue_[lowest_].empty()) {
            ++lowest_;
            continue;
        }
        const State state = queue_[lowest_].back();
        queue_[lowest_].pop_back();
        if (step_to(state).is_done) continue;
        step_to(state).is_done = true;
        return state;
    }
    return std::nullopt;
}

std::vector<Cell> Pathfinder::find(const std::vector<CorridorEnd>& starts, const std::vector<CorridorEnd>& goals) {
    goals_ = goals;
    heuristic_weight_ = steps_ < exact_steps ? 1 : 3;
    for (const CorridorEnd& start : starts)
        offer({start.square, start.depth, along(start.side)}, 1, start.side, arrivals);
    std::optional<State> state = take_next();
    const auto is_here = [&](const CorridorEnd& goal) {
        return state->depth == goal.depth && goal.square == state->at;
    };
    while (state && !any_of(goals, is_here)) {
        expand(*state);
        state = take_next();
    }

    std::vector<Cell> path;
    for (; state && state->arrival != arrivals; state = before(*state))
        path.push_back(on_floor(state->at, -state->depth));
    std::reverse(path.begin(), path.end());
    for (const State& each : reached_) cost_of(each) = 0;
    reached_.clear();
    for (std::vector<State>& states : queue_) states.clear();
    return path;
}

}  // namespace skulk::grammar
