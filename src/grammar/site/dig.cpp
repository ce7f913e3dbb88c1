// Digs the corridors and subways (Martín Parra 2025, 5.2.3 and 5.2.4), the shortest first. Each keeps out of the rooms
// and a cell away from other corridors. The square outside each passage's exits, and a shaft below it, are kept free
// until that passage has its turn, so a corridor can always go down to a floor that is still empty.

#include "base/fail.hpp"
#include "grammar/site/pathfinder.hpp"
#include "grammar/site/site_plan.hpp"
#include "level/terrain.hpp"

namespace skulk::grammar {
namespace {

// How many free exits each end of a corridor may use in place of its own.
constexpr int spare_exits = 3;

class Digger {
public:
    Digger(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale)
        : plan_(plan),
          mission_(mission),
          scale_(scale),
          storeys_(storeys_of(plan)),
          pathfinder_(plan.width, plan.height, scale.corridor, storeys_.most - storeys_.least + 1) {
        for (const PlacedRoom& placed : plan.rooms) taken_.emplace_back(placed.prefab.exits.size());
    }

    void dig() {
        waiting_ = numbers_below(count(plan_.corridors));
        const auto span = [&](int id) { return manhattan(own_end(id, 0).square, own_end(id, 1).square); };
        std::stable_sort(waiting_.begin(), waiting_.end(), [&](int a, int b) { return span(a) > span(b); });
        for (int storey = storeys_.most; storey >= storeys_.least - 1; --storey) add_floor();
        for (const PlacedRoom& placed : plan_.rooms) pathfinder_.block(placed.box(), storeys_.most - placed.storey, 1);
        for (const int id : waiting_) mark_exits(id, true);
        while (!waiting_.empty()) {
            const int id = waiting_.back();
            waiting_.pop_back();
            mark_exits(id, false);
            for (int depth = 0; depth < pathfinder_.floors(); ++depth) reserve(id, depth, -1);
            search(id);
            mark_exits(id, true);
            int deepest = 0;
            for (Cell& square : plan_.corridors[id].squares) {
                pathfinder_.block(grown(square_at(point_of(square)), 1), -square.floor, 1);
                deepest = std::max(deepest, -square.floor);
                square.floor += storeys_.most;
            }
            if (deepest + 1 == pathfinder_.floors()) add_floor();
        }
    }

private:
    [[nodiscard]] Box square_at(Point corner) const { return {corner.x, corner.y, scale_.corridor, scale_.corridor}; }
    [[nodiscard]] int room_at(int id, int end) const {
        return end == 0 ? mission_.passages[id].from : mission_.passages[id].to;
    }

    [[nodiscard]] CorridorEnd end_at(int room, int exit) const {
        const PlacedRoom& placed = plan_.rooms[room];
        const Box square = square_outside(placed.prefab.exits[exit], scale_);
        return {exit, placed.corner + Point{square.x, square.y}, placed.prefab.exits[exit].side,
                storeys_.most - placed.storey};
    }

    // The exit that a passage has at present at its `from` end (0) or its `to` end (1).
    [[nodiscard]] CorridorEnd own_end(int id, int end) const {
        return end_at(room_at(id, end), plan_.corridors[id].exits[end]);
    }

    void mark_exits(int id, bool taken) {
        for (const int end : {0, 1}) taken_[room_at(id, end)][plan_.corridors[id].exits[end]] = taken;
    }

    // Keeps other corridors away from a passage's two exits on one floor, or with a `change` of -1 lets them back.
    // Below the ground a shaft takes two places, since no cell has stairs both up and down.
    void reserve(int id, int depth, int change) {
        for (const int end : {0, 1}) {
            const CorridorEnd own = own_end(id, end);
            // Another storey's rooms may lie where the shaft would be, so it is only kept free in a level of one
            // storey.
            if (depth != own.depth && storeys_.least != storeys_.most) continue;
            const Point second = depth == own.depth ? own.square : own.square - offset(own.side);
            pathfinder_.block(grown(box_around(square_at(own.square), square_at(second)), 1), depth, change);
        }
    }

    // Adds an empty floor below the others, with a shaft reserved for each waiting passage. Throws if there would be
    // too many floors or cells.
    void add_floor() {
        if (pathfinder_.floors() > rules::most_floors ||
            static_cast<long long>(plan_.width) * plan_.height * pathfinder_.floors() > terrain::most_cells / 5)
            fail_tangled();
        const int depth = pathfinder_.add_floor();
        for (const int id : waiting_) reserve(id, depth, 1);
    }

    [[noreturn]] void fail_tangled() const {
        fail_unmet(cat("the graph is too tangled to build: ", counted(count(waiting_) + 1, "passage"), " of ",
                       count(plan_.corridors), " found no way, with ", counted(pathfinder_.floors() - 1, "floor"),
                       " of subways"));
    }

    // The places where one end of a passage may lie: its own exit, and the free ones nearest to its other end.
    [[nodiscard]] std::vector<CorridorEnd> ends_for(int id, int end) const {
        const int room = room_at(id, end);
        const CorridorEnd own = own_end(id, end);
        std::vector<CorridorEnd> ends;
        for (int exit = 0; exit < count(taken_[room]); ++exit) {
            const CorridorEnd each = end_at(room, exit);
            if (exit != own.exit && !taken_[room][exit] && pathfinder_.is_free(each.square, each.depth))
                ends.push_back(each);
        }
        const Point far = own_end(id, 1 - end).square;
        std::stable_sort(ends.begin(), ends.end(), [&](const CorridorEnd& a, const CorridorEnd& b) {
            return manhattan(a.square, far) < manhattan(b.square, far);
        });
        ends.resize(std::min(count(ends), spare_exits));
        ends.insert(ends.begin(), own);
        return ends;
    }

    // Finds a passage's corridor, and records the exits that it took. Throws if there is no way.
    void search(int id) {
        const std::vector<CorridorEnd> starts = ends_for(id, 0);
        const std::vector<CorridorEnd> goals = ends_for(id, 1);
        Corridor& corridor = plan_.corridors[id];
        corridor.squares = pathfinder_.find(starts, goals);
        if (corridor.squares.empty()) fail_tangled();
        const auto exit_at = [](const std::vector<CorridorEnd>& ends, Cell square) {
            return ends[index_where(ends, [&](const CorridorEnd& end) { return end.square == point_of(square); })].exit;
        };
        corridor.exits = {exit_at(starts, corridor.squares.front()), exit_at(goals, corridor.squares.back())};
    }

    SitePlan& plan_;
    const mission::Mission& mission_;
    const rules::Scale& scale_;
    Range storeys_;
    Pathfinder pathfinder_;                 // Its deepest floor has no corridor yet.
    std::vector<std::vector<bool>> taken_;  // For each room, which of its exits belong to a passage.
    std::vector<int> waiting_;              // The passages still to dig, with the shortest last.
};

}  // namespace

void dig_corridors(SitePlan& plan, const mission::Mission& mission, const rules::Scale& scale) {
    Digger(plan, mission, scale).dig();
}

}  // namespace skulk::grammar
