// Corridors by A*. A corridor is the trail of a square as wide as it is. The square keeps out of buildings and a cell
// away from other corridors, and takes stairs to the floor below where the way round is too long or there is none.
// The square outside each passage's entrances, and a shaft below it, are kept free until that passage has its turn, so
// a corridor can always go down to a floor that is still empty.

#include <limits>

#include "base/fail.hpp"
#include "base/terrain.hpp"
#include "layout/site_plan.hpp"

namespace skulk::layout {
namespace {

constexpr int bend_cost = 3;
constexpr int subway_cost = 30;  // for the stairs at each end
constexpr int deeper_cost = 4;
constexpr int spare_entrances = 3;
constexpr long long most_steps = 60'000'000;

struct End {
    int entrance;
    Point square;
    Side side;
};

class Digger {
public:
    Digger(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale)
        : plan_(plan), mission_(mission), scale_(scale), area_(plan.width * plan.height) {
        for (const Building& building : plan.buildings) taken_.emplace_back(building.prefab.entrances.size());
    }

    void dig() {
        waiting_ = numbers_below(count(plan_.corridors));
        const auto span = [&](int id) { return manhattan(own_end(id, 0).square, own_end(id, 1).square); };
        std::stable_sort(waiting_.begin(), waiting_.end(), [&](int a, int b) { return span(a) > span(b); });
        add_floor();
        add_floor();
        for (const Building& building : plan_.buildings) block(building.box(), 0, 1);
        for (const int id : waiting_) mark_entrances(id, true);
        while (!waiting_.empty()) {
            const int id = waiting_.back();
            waiting_.pop_back();
            mark_entrances(id, false);
            for (int depth = 0; depth < count(floors_); ++depth) reserve(id, depth, -1);
            search(id);
            mark_entrances(id, true);
            int deepest = 0;
            for (const Cell square : plan_.corridors[id].squares) {
                block(grown(square_at(point_of(square)), 1), -square.floor, 1);
                deepest = std::max(deepest, -square.floor);
            }
            if (deepest + 1 == count(floors_)) add_floor();
        }
    }

private:
    // A place has two states, for a square that came along x and along y.
    struct Floor {
        std::vector<std::uint16_t> blockers;  // what a square with its corner here would run into
        std::vector<int> cost;                // 0 until it is reached
        std::vector<std::uint8_t> came_by;    // a `Side`, or `beginning` plus the axis; with `bent` if the axis changed
    };

    struct State {
        int depth;
        int index;
    };

    static constexpr std::uint8_t beginning = 6;
    static constexpr std::uint8_t bent = 8;
    static constexpr std::uint8_t done = 16;

    [[nodiscard]] Box square_at(Point corner) const { return {corner.x, corner.y, scale_.corridor, scale_.corridor}; }
    [[nodiscard]] int index_of(Point at) const { return at.y * plan_.width + at.x; }
    [[nodiscard]] int room_at(int id, int end) const {
        return end == 0 ? mission_.passages[id].from : mission_.passages[id].to;
    }

    [[nodiscard]] End end_at(int room, int entrance) const {
        const Building& building = plan_.buildings[room];
        const Box square = square_outside(building.prefab.entrances[entrance], scale_);
        return {entrance, building.corner + Point{square.x, square.y}, building.prefab.entrances[entrance].side};
    }

    [[nodiscard]] End own_end(int id, int end) const { return end_at(room_at(id, end), plan_.corridors[id].entrances[end]); }

    void mark_entrances(int id, bool taken) {
        for (const int end : {0, 1}) taken_[room_at(id, end)][plan_.corridors[id].entrances[end]] = taken;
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
        if (count(floors_) > rules::most_floors || static_cast<long long>(area_) * count(floors_) > terrain::most_cells / 10)
            fail_tangled();
        floors_.push_back({std::vector<std::uint16_t>(area_), std::vector<int>(2 * area_), std::vector<std::uint8_t>(2 * area_)});
        const int depth = count(floors_) - 1;
        for (const Box& edge : {Box{0, 0, plan_.width, 1}, Box{0, plan_.height - 1, plan_.width, 1},
                                Box{0, 0, 1, plan_.height}, Box{plan_.width - 1, 0, 1, plan_.height}})
            block(edge, depth, 1);
        for (const int id : waiting_) reserve(id, depth, 1);
    }

    [[noreturn]] void fail_tangled() const {
        fail_unmet(cat("the graph is too tangled to build: ", counted(count(waiting_) + 1, "passage"), " of ",
                       count(plan_.corridors), " found no way, with ", counted(count(floors_) - 1, "floor"), " of subways"));
    }

    // The passage's own entrance, and the free ones that are nearest to the other end.
    [[nodiscard]] std::vector<End> ends_for(int id, int end) const {
        const int room = room_at(id, end);
        const End own = own_end(id, end);
        std::vector<End> ends;
        for (int entrance = 0; entrance < count(taken_[room]); ++entrance) {
            const End each = end_at(room, entrance);
            if (entrance != own.entrance && !taken_[room][entrance] && floors_[0].blockers[index_of(each.square)] == 0)
                ends.push_back(each);
        }
        const Point far = own_end(id, 1 - end).square;
        std::stable_sort(ends.begin(), ends.end(),
                         [&](const End& a, const End& b) { return manhattan(a.square, far) < manhattan(b.square, far); });
        ends.resize(std::min(count(ends), spare_entrances));
        ends.insert(ends.begin(), own);
        return ends;
    }

    [[nodiscard]] int least_left(Point at, int depth) const {
        int least = std::numeric_limits<int>::max();
        for (const End& goal : goals_) least = std::min(least, manhattan(at, goal.square));
        return least + (depth == 0 ? 0 : subway_cost + (depth - 1) * deeper_cost);
    }

    void offer(Point at, int depth, int axis, int cost, std::uint8_t came_by) {
        Floor& floor = floors_[depth];
        const int index = 2 * index_of(at) + axis;
        if (floor.blockers[index / 2] != 0 || (floor.cost[index] != 0 && floor.cost[index] <= cost)) return;
        if (floor.cost[index] == 0) reached_.push_back({depth, index});
        floor.cost[index] = cost;
        floor.came_by[index] = came_by;
        const int estimate = cost + least_left(at, depth);
        if (estimate >= count(queue_)) queue_.resize(estimate + 1);
        queue_[estimate].push_back({depth, index});
    }

    void expand(State state) {
        const Floor& floor = floors_[state.depth];
        const Point at{state.index / 2 % plan_.width, state.index / 2 / plan_.width};
        const int axis = state.index % 2;
        const int cost = floor.cost[state.index];
        const int came_by = floor.came_by[state.index] % bent;
        for (const Side side : compass) {
            const int next = is_east_west(side) ? 0 : 1;
            offer(at + offset(side), state.depth, next, cost + 1 + (next != axis ? bend_cost : 0),
                  static_cast<std::uint8_t>(side + (next != axis ? bent : 0)));
        }
        if (came_by == up || came_by == down) return;
        if (state.depth > 0) offer(at, state.depth - 1, axis, cost + (state.depth == 1 ? subway_cost : deeper_cost), up);
        if (state.depth + 1 < count(floors_))
            offer(at, state.depth + 1, axis, cost + (state.depth == 0 ? subway_cost : deeper_cost), down);
    }

    void search(int id) {
        const std::vector<End> starts = ends_for(id, 0);
        goals_ = ends_for(id, 1);
        for (const End& start : starts) offer(start.square, 0, is_east_west(start.side) ? 0 : 1, 1, beginning);
        // The queue has a list for each estimate, so no tie is left to a heap.
        for (int estimate = 0; estimate < count(queue_); ++estimate) {
            while (!queue_[estimate].empty()) {
                const State state = queue_[estimate].back();
                queue_[estimate].pop_back();
                std::uint8_t& came_by = floors_[state.depth].came_by[state.index];
                if ((came_by & done) != 0) continue;
                came_by |= done;
                const auto is_here = [&](const End& goal) { return state.depth == 0 && index_of(goal.square) == state.index / 2; };
                if (const auto goal = std::find_if(goals_.begin(), goals_.end(), is_here); goal != goals_.end()) {
                    Corridor& corridor = plan_.corridors[id];
                    corridor.squares = trail_to(state);
                    const auto began_here = [&](const End& start) { return start.square == point_of(corridor.squares[0]); };
                    corridor.entrances = {std::find_if(starts.begin(), starts.end(), began_here)->entrance, goal->entrance};
                    forget();
                    return;
                }
                if (++steps_ > most_steps) fail_tangled();
                expand(state);
            }
        }
        fail_tangled();
    }

    [[nodiscard]] std::vector<Cell> trail_to(State state) const {
        std::vector<Cell> trail{{state.index / 2 % plan_.width, state.index / 2 / plan_.width, -state.depth}};
        std::vector<Cell> stairs;
        for (int axis = state.index % 2;;) {
            const Cell here = trail.back();
            const int came_by = floors_[-here.floor].came_by[2 * index_of(point_of(here)) + axis] % done;
            if (came_by == beginning) break;
            trail.push_back(beside(here, opposite(static_cast<Side>(came_by % bent))));
            axis ^= came_by / bent;
            if (trail.back().floor == here.floor) continue;
            if (holds(stairs, here) || holds(stairs, trail.back())) fail_unmet("two flights of stairs fell on one cell");
            stairs.insert(stairs.end(), {here, trail.back()});
        }
        std::reverse(trail.begin(), trail.end());
        return trail;
    }

    void forget() {
        for (const State state : reached_) floors_[state.depth].cost[state.index] = 0;
        reached_.clear();
        for (std::vector<State>& states : queue_) states.clear();
    }

    SitePlan& plan_;
    const mission::Mission& mission_;
    const rules::Scale& scale_;
    int area_;
    std::vector<Floor> floors_;             // from the ground down; the last is still empty
    std::vector<std::vector<bool>> taken_;  // each building's entrances
    std::vector<int> waiting_;              // the shortest last
    std::vector<End> goals_;
    std::vector<std::vector<State>> queue_;
    std::vector<State> reached_;
    long long steps_ = 0;
};

}  // namespace

void dig(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale) { Digger(plan, mission, scale).dig(); }

}  // namespace skulk::layout
