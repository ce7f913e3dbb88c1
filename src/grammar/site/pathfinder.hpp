#pragma once

// Finds corridors by A*. It moves a square as wide as the corridor, pays extra for each bend, and takes stairs to a
// floor below where the way round is too long or there is none.

#include <cstdint>
#include <optional>
#include <vector>

#include "base/geometry.hpp"
#include "base/lists.hpp"

namespace skulk::grammar {

/// A place where a corridor may begin or end.
struct CorridorEnd {
    int exit;       // An index into the room's exits.
    Point square;   // The north-west corner of the square outside that exit.
    Side side;      // The direction in which the exit faces.
    int depth = 0;  // That of its room.
};

class Pathfinder {
public:
    /// Takes the size of each floor and the width of a corridor, in cells, and how many floors have rooms. It starts
    /// with no floors.
    Pathfinder(int width, int height, int square, int storeys)
        : width_(width), height_(height), square_(square), storeys_(storeys) {}

    [[nodiscard]] int floors() const { return count(floors_); }

    /// Adds an empty floor below the others, and returns its depth. The highest storey is at depth 0.
    int add_floor();

    /// Adds an obstacle with a `change` of 1, or removes it again with -1. Obstacles may overlap.
    void block(const Box& box, int depth, int change);

    /// Whether a square with this north-west corner meets no obstacle.
    [[nodiscard]] bool is_free(Point corner, int depth) const { return floors_[depth].blockers[index_of(corner)] == 0; }

    /// Finds a cheap path from any start to any goal, and returns its squares, each with its negated depth. The
    /// result is empty if there is no path, or if all searches together have used up their budget.
    std::vector<Cell> find(const std::vector<CorridorEnd>& starts, const std::vector<CorridorEnd>& goals);

private:
    /// The cost of a move depends on the one before, so each place has three states: reached along x, along y and by
    /// stairs. `arrivals` is their number.
    enum Arrival : std::uint8_t { along_x, along_y, by_stairs, arrivals };

    /// The move by which a state was reached. It is packed, since there is one for every state.
    struct Step {
        Side side : 3;
        Arrival before : 2;  // The state that it came from, or `arrivals` where the path begins.
        bool is_done : 1;    // Whether the state has been expanded.
    };

    struct Floor {
        std::vector<std::uint16_t> blockers;  // For each cell, the obstacles that a square with its corner there meets.
        std::vector<int> cost;                // For each state, the least cost so far, or 0 until it is reached.
        std::vector<Step> came_by;
    };

    struct State {
        Point at;
        int depth;
        Arrival arrival;
    };

    static Arrival along(Side side) { return !is_flat(side) ? by_stairs : is_east_west(side) ? along_x : along_y; }
    int& cost_of(const State& state) {
        return floors_[state.depth].cost[arrivals * index_of(state.at) + state.arrival];
    }
    Step& step_to(const State& state) {
        return floors_[state.depth].came_by[arrivals * index_of(state.at) + state.arrival];
    }

    [[nodiscard]] int index_of(Point at) const { return at.y * width_ + at.x; }

    /// The cost of all stairs from the highest storey down to a depth.
    [[nodiscard]] int descent_to(int depth) const;

    /// Estimates the cost from a place to the nearest goal.
    [[nodiscard]] int heuristic(Point at, int depth) const;

    /// Queues a state, unless it is blocked, done or already known at no greater cost.
    void offer(const State& state, int cost, Side side, Arrival before);

    /// The state from which this one was reached.
    State before(const State& state);

    /// Whether the path to a state last took stairs at this very place. It may not take more here, since no cell has
    /// stairs both up and down.
    bool has_landed_here(const State& state);

    /// Offers every state that is one move from this one.
    void expand(const State& state);

    /// Takes the state with the least estimate from the queue, or returns nothing if the queue or the budget is spent.
    std::optional<State> take_next();

    int width_;
    int height_;
    int square_;
    int storeys_;
    std::vector<Floor> floors_;
    std::vector<CorridorEnd> goals_;
    std::vector<std::vector<State>> queue_;  // A bucket for each estimate, so no tie is left to a heap.
    std::vector<State> reached_;             // The states whose costs must be reset after the search.
    int lowest_ = 0;                         // No bucket before this one holds a state.
    int heuristic_weight_ = 1;               // Above 1, the search is faster but may miss the cheapest path.
    long long steps_ = 0;                    // The steps of all searches so far.
};

}  // namespace skulk::grammar
