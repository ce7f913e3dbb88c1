// Digs the corridors, the shortest first. Each keeps out of buildings and a cell away from the others.
// The square outside each passage's exits, and a shaft below it, are kept free until that passage has its turn, so
// a corridor can always go down to a floor that is still empty.

#include "base/fail.hpp"
#include "grammar/site/site_plan.hpp"
#include "grammar/site/trails.hpp"
#include "level/terrain.hpp"

namespace skulk::grammar {
namespace {

constexpr int spare_exits = 3;

class Digger {
public:
    Digger(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale)
        : plan_(plan), mission_(mission), scale_(scale), trails_(plan.width, plan.height, scale.corridor) {
        for (const Building& building : plan.buildings) taken_.emplace_back(building.prefab.exits.size());
    }

    void dig() {
        waiting_ = numbers_below(count(plan_.corridors));
        const auto span = [&](int id) { return manhattan(own_end(id, 0).square, own_end(id, 1).square); };
        std::stable_sort(waiting_.begin(), waiting_.end(), [&](int a, int b) { return span(a) > span(b); });
        add_floor();
        add_floor();
        for (const Building& building : plan_.buildings) trails_.block(building.box(), 0, 1);
        for (const int id : waiting_) mark_exits(id, true);
        while (!waiting_.empty()) {
            const int id = waiting_.back();
            waiting_.pop_back();
            mark_exits(id, false);
            for (int depth = 0; depth < trails_.floors(); ++depth) reserve(id, depth, -1);
            search(id);
            mark_exits(id, true);
            int deepest = 0;
            for (const Cell square : plan_.corridors[id].squares) {
                trails_.block(grown(square_at(point_of(square)), 1), -square.floor, 1);
                deepest = std::max(deepest, -square.floor);
            }
            if (deepest + 1 == trails_.floors()) add_floor();
        }
    }

private:
    [[nodiscard]] Box square_at(Point corner) const { return {corner.x, corner.y, scale_.corridor, scale_.corridor}; }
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

    // Below the ground a shaft takes two places, since no cell has stairs both up and down.
    void reserve(int id, int depth, int change) {
        for (const int end : {0, 1}) {
            const End own = own_end(id, end);
            const Point second = depth == 0 ? own.square : own.square - offset(own.side);
            trails_.block(grown(box_around(square_at(own.square), square_at(second)), 1), depth, change);
        }
    }

    void add_floor() {
        if (trails_.floors() > rules::most_floors ||
            static_cast<long long>(plan_.width) * plan_.height * trails_.floors() > terrain::most_cells / 5)
            fail_tangled();
        const int depth = trails_.add_floor();
        for (const int id : waiting_) reserve(id, depth, 1);
    }

    [[noreturn]] void fail_tangled() const {
        fail_unmet(cat("the graph is too tangled to build: ", counted(count(waiting_) + 1, "passage"), " of ",
                       count(plan_.corridors), " found no way, with ", counted(trails_.floors() - 1, "floor"),
                       " of subways"));
    }

    // The passage's own exit, and the free ones that are nearest to the other end.
    [[nodiscard]] std::vector<End> ends_for(int id, int end) const {
        const int room = room_at(id, end);
        const End own = own_end(id, end);
        std::vector<End> ends;
        for (int exit = 0; exit < count(taken_[room]); ++exit) {
            const End each = end_at(room, exit);
            if (exit != own.exit && !taken_[room][exit] && trails_.is_free(each.square, 0)) ends.push_back(each);
        }
        const Point far = own_end(id, 1 - end).square;
        std::stable_sort(ends.begin(), ends.end(), [&](const End& a, const End& b) {
            return manhattan(a.square, far) < manhattan(b.square, far);
        });
        ends.resize(std::min(count(ends), spare_exits));
        ends.insert(ends.begin(), own);
        return ends;
    }

    void search(int id) {
        const std::vector<End> starts = ends_for(id, 0);
        const std::vector<End> goals = ends_for(id, 1);
        Corridor& corridor = plan_.corridors[id];
        corridor.squares = trails_.find(starts, goals);
        if (corridor.squares.empty()) fail_tangled();
        const auto exit_at = [](const std::vector<End>& ends, Cell square) {
            return ends[index_where(ends, [&](const End& end) { return end.square == point_of(square); })].exit;
        };
        corridor.exits = {exit_at(starts, corridor.squares.front()), exit_at(goals, corridor.squares.back())};
    }

    SitePlan& plan_;
    const mission::Mission& mission_;
    const rules::Scale& scale_;
    Trails trails_;                         // its last floor is still empty
    std::vector<std::vector<bool>> taken_;  // each building's exits
    std::vector<int> waiting_;              // the shortest last
};

}  // namespace

void dig(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale) {
    Digger(plan, mission, scale).dig();
}

}  // namespace skulk::grammar
