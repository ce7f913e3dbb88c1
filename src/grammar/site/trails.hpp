#pragma once

// Corridors by A*. A corridor is the trail of a square as wide as it is, which dislikes bends, and takes stairs to the
// floor below where the way round is too long or there is none.

#include <optional>
#include <vector>

#include "base/geometry.hpp"
#include "base/lists.hpp"

namespace skulk::grammar {

/// Where a corridor may begin or end: the square outside a building's exit.
struct End {
    int exit;
    Point square;
    Side side;
};

class Trails {
public:
    Trails(int width, int height, int square) : width_(width), height_(height), square_(square) {}

    [[nodiscard]] int floors() const { return count(floors_); }

    /// Below the others. Returns its depth; 0 is the ground.
    int add_floor();

    /// Puts something in the way, or with a `change` of -1 takes it away again.
    void block(const Box& box, int depth, int change);
    [[nodiscard]] bool is_free(Point corner, int depth) const { return floors_[depth].blockers[index_of(corner)] == 0; }

    /// The corners of the cheapest trail's squares. Empty if there is none, or all searches together took too long.
    std::vector<Cell> find(const std::vector<End>& starts, const std::vector<End>& goals);

private:
    // A place has three states, for a square that came along x, along y and by stairs.
    enum Arrival : std::uint8_t { along_x, along_y, by_stairs, arrivals };

    struct Step {
        Side side : 3;
        Arrival before : 2;  // `arrivals` where the trail begins
        bool is_done : 1;
    };

    struct Floor {
        std::vector<std::uint16_t> blockers;  // what a square with its corner here would run into
        std::vector<int> cost;                // 0 until it is reached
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

    [[nodiscard]] int least_left(Point at, int depth) const;
    void offer(const State& state, int cost, Side side, Arrival before);
    State before(const State& state);
    bool has_landed_here(const State& state);
    void expand(const State& state);
    std::optional<State> take_next();

    int width_;
    int height_;
    int square_;
    std::vector<Floor> floors_;
    std::vector<End> goals_;
    std::vector<std::vector<State>> queue_;  // a list for each estimate, so no tie is left to a heap
    std::vector<State> reached_;
    int lowest_ = 0;  // no list of the queue before this one holds a state
    int greed_ = 1;
    long long steps_ = 0;
};

}  // namespace skulk::grammar
