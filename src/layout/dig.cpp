// Corridors by A*. A corridor is the trail of a square as wide as it is. The square keeps out of buildings and a cell
// away from other corridors, and takes stairs to the floor below where the way round is too long or there is none.
// The square outside each passage's exits, and a shaft below it, are kept free until that passage has its turn, so
// a corridor can always go down to a floor that is still empty.

#include <limits>

#include "base/fail.hpp"
#include "base/terrain.hpp"
#include "layout/site_plan.hpp"

namespace skulk::layout {
namespace {

constexpr int bend_cost = 3;
constexpr int subway_cost = 40;  // for the stairs at each end
constexpr int deeper_cost = 4;
constexpr int spare_exits = 3;
constexpr long long exact_steps = 4'000'000;  // after these the search is greedy, and its corridors a little longer
constexpr long long most_steps = 100'000'000;

struct End {
    int exit;
    Point square;
    Side side;
};

class Digger {
public:
    Digger(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale)
        : plan_(plan), mission_(mission), scale_(scale), area_(plan.width * plan.height) {
        for (const Building& building : plan.buildings) taken_.emplace_back(building.prefab.exits.size());
    }

    void dig() {
        waiting_ = numbers_below(count(plan_.corridors));
        const auto span = [&](int id) { return manhattan(own_end(id, 0).square, own_end(id, 1).square); };
        std::stable_sort(waiting_.begin(), waiting_.end(), [&](int a, int b) { return span(a) > span(b); });
        add_floor();
        add_floor();
        for (const Building& building : plan_.buildings) block(building.box(), 0, 1);
        for (const int id : waiting_) mark_exits(id, true);
        while (!waiting_.empty()) {
            const int id = waiting_.back();
            waiting_.pop_back();
            mark_exits(id, false);
            for (int depth = 0; depth < count(floors_); ++depth) reserve(id, depth, -1);
            search(id);
            mark_exits(id, true);
            int deepest = 0;
            for (const Cell square : plan_.corridors[id].squares) {
                block(grown(square_at(point_of(square)), 1), -square.floor, 1);
                deepest = std::max(deepest, -square.floor);
            }
            if (deepest + 1 == count(floors_)) add_floor();
        }
    }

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

    [[nodiscard]] Box square_at(Point corner) const { return {corner.x, corner.y, scale_.corridor, scale_.corridor}; }
    [[nodiscard]] int index_of(Point at) const { return at.y * plan_.width + at.x; }
    [[nodiscard]] int room_at(int id, int end) const {
        return end == 0 ? mission_.passages[id].from : mission_.passages[id].to;
    }

    [[nodiscard]] End end_at(int room, int exit) const {
        const Building& building = plan_.buildings[room];
        const Box square = square_outside(building.prefab.exits[exit], scale_);
        return {exit, building.corner + Point{square.x, square.y}, building.prefab.exits[exit].side};
    }

    [[nodiscard]] End own_end(int id, int end) const {
        return end_at(room_at(id, end), plan_.corridors[id].exits[end]);
    }

    void mark_exits(int id, bool taken) {
        for (const int end : {0, 1}) taken_[room_at(id, end)][plan_.corridors[id].exits[end]] = taken;
    }

    void block(const Box& box, int depth, int change) {
        const int reach = scale_.corridor - 1;
        const Box corners{box.x - reach, box.y - reach, box.width + reach, box.height + reach};
        each_in(overlap(corners, {0, 0, plan_.width, plan_.height}), [&](Point at) {
            std::uint16_t& blockers = floors_[depth].blockers[index_of(at)];
            blockers = static_cast<std::uint16_t>(blockers + change);
        });
    }

    // Below the ground a shaft takes two places, since no cell has stairs both up and down.
    void reserve(int id, int depth, int change) {
        for (const int end : {0, 1}) {
            const End own = own_end(id, end);
            const Point second = depth == 0 ? own.square : own.square - offset(own.side);
            block(grown(box_around(square_at(own.square), square_at(second)), 1), depth, change);
        }
    }

    void add_floor() {
        if (count(floors_) > rules::most_floors ||
            static_cast<long long>(area_) * count(floors_) > terrain::most_cells / 5)
            fail_tangled();
        floors_.push_back({std::vector<std::uint16_t>(area_), std::vector<int>(arrivals * area_),
                           std::vector<Step>(arrivals * area_)});
        const int depth = count(floors_) - 1;
        for (const Box& edge : {Box{0, 0, plan_.width, 1}, Box{0, plan_.height - 1, plan_.width, 1},
                                Box{0, 0, 1, plan_.height}, Box{plan_.width - 1, 0, 1, plan_.height}})
            block(edge, depth, 1);
        for (const int id : waiting_) reserve(id, depth, 1);
    }

    [[noreturn]] void fail_tangled() const {
        fail_unmet(cat("the graph is too tangled to build: ", counted(count(waiting_) + 1, "passage"), " of ",
                       count(plan_.corridors), " found no way, with ", counted(count(floors_) - 1, "floor"),
                       " of subways"));
    }

    // The passage's own exit, and the free ones that are nearest to the other end.
    [[nodiscard]] std::vector<End> ends_for(int id, int end) const {
        const int room = room_at(id, end);
        const End own = own_end(id, end);
        std::vector<End> ends;
        for (int exit = 0; exit < count(taken_[room]); ++exit) {
            const End each = end_at(room, exit);
            if (exit != own.exit && !taken_[room][exit] && floors_[0].blockers[index_of(each.square)] == 0)
                ends.push_back(each);
        }
        const Point far = own_end(id, 1 - end).square;
        std::stable_sort(ends.begin(), ends.end(), [&](const End& a, const End& b) {
            return manhattan(a.square, far) < manhattan(b.square, far);
        });
        ends.resize(std::min(count(ends), spare_exits));
        ends.insert(ends.begin(), own);
        return ends;
    }

    [[nodiscard]] int least_left(Point at, int depth) const {
        int least = std::numeric_limits<int>::max();
        for (const End& goal : goals_) least = std::min(least, manhattan(at, goal.square));
        return least * greed_ + (depth == 0 ? 0 : subway_cost + (depth - 1) * deeper_cost);
    }

    void offer(const State& state, int cost, Side side, Arrival before) {
        if (floors_[state.depth].blockers[index_of(state.at)] != 0) return;
        int& known = cost_of(state);
        if (known != 0 && (known <= cost || step_to(state).is_done)) return;
        if (known == 0) reached_.push_back(state);
        known = cost;
        step_to(state) = {side, before, false};
        const int estimate = cost + least_left(state.at, state.depth);
        lowest_ = std::min(lowest_, estimate);
        if (estimate >= count(queue_)) queue_.resize(estimate + 1);
        queue_[estimate].push_back(state);
    }

    State before(const State& state) {
        const Step step = step_to(state);
        const Cell from = beside(on_floor(state.at, -state.depth), opposite(step.side));
        return {point_of(from), -from.floor, step.before};
    }

    // No cell has stairs both up and down.
    bool has_landed_here(const State& state) {
        if (state.arrival == by_stairs) return true;
        if (state.depth == 0 || cost_of({state.at, state.depth, by_stairs}) == 0) return false;
        State earlier = state;
        while (earlier.arrival != by_stairs) earlier = before(earlier);
        return earlier.at == state.at;
    }

    void expand(const State& state) {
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
            offer({state.at, depth, by_stairs}, cost + (std::min(depth, state.depth) == 0 ? subway_cost : deeper_cost),
                  way, state.arrival);
        }
    }

    void search(int id) {
        const std::vector<End> starts = ends_for(id, 0);
        goals_ = ends_for(id, 1);
        greed_ = steps_ < exact_steps ? 1 : 3;
        for (const End& start : starts) offer({start.square, 0, along(start.side)}, 1, start.side, arrivals);
        for (;;) {
            const State state = take_next();
            const auto is_here = [&](const End& goal) { return state.depth == 0 && goal.square == state.at; };
            const auto goal = std::find_if(goals_.begin(), goals_.end(), is_here);
            if (goal == goals_.end()) {
                expand(state);
                continue;
            }
            Corridor& corridor = plan_.corridors[id];
            corridor.squares = trail_to(state);
            const auto began_here = [&](const End& start) { return start.square == point_of(corridor.squares[0]); };
            corridor.exits = {std::find_if(starts.begin(), starts.end(), began_here)->exit, goal->exit};
            forget();
            return;
        }
    }

    // The queue has a list for each estimate, so no tie is left to a heap.
    State take_next() {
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
        fail_tangled();
    }

    std::vector<Cell> trail_to(State state) {
        std::vector<Cell> trail;
        for (; state.arrival != arrivals; state = before(state)) trail.push_back(on_floor(state.at, -state.depth));
        std::reverse(trail.begin(), trail.end());
        return trail;
    }

    void forget() {
        for (const State& state : reached_) cost_of(state) = 0;
        reached_.clear();
        for (std::vector<State>& states : queue_) states.clear();
    }

    SitePlan& plan_;
    const mission::Mission& mission_;
    const rules::Scale& scale_;
    int area_;
    std::vector<Floor> floors_;             // from the ground down; the last is still empty
    std::vector<std::vector<bool>> taken_;  // each building's exits
    std::vector<int> waiting_;              // the shortest last
    std::vector<End> goals_;
    std::vector<std::vector<State>> queue_;
    std::vector<State> reached_;
    int lowest_ = 0;  // no list of the queue before this one holds a state
    int greed_ = 1;
    long long steps_ = 0;
};

}  // namespace

void dig(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale) {
    Digger(plan, mission, scale).dig();
}

}  // namespace skulk::layout
