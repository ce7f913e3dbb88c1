// The slow way is the cheapest walk when cells cost more the nearer they are to the quick way, and a little more in the
// open than along a wall or a piece of furniture.

#include "interior/furniture/sneaking.hpp"

#include <queue>

#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

constexpr int least_room_to_watch = 16;  // cells
constexpr int cells_for_a_lookout = 48;
constexpr int least_crossing = 6;  // steps
constexpr int well_off = 2;        // steps from the quick way
constexpr int least_shadow = 3;    // cells
constexpr std::int16_t far_away = 10'000;

using Steps = Grid<std::int16_t>;

// Turns a grid that is 0 at some cells into the steps from the nearest of those, through furniture too, by one sweep
// from each of two opposite corners.
void spread(Steps& steps) {
    const Box box = steps.box();
    const auto relax = [&](Point at, int back) {
        const int nearest = std::min(steps[at + Point{back, 0}], steps[at + Point{0, back}]);
        steps[at] = static_cast<std::int16_t>(std::min<int>(steps[at], nearest + 1));
    };
    each_in(box, [&](Point at) { relax(at, -1); });
    const Point corners{2 * box.x + box.width - 1, 2 * box.y + box.height - 1};
    each_in(box, [&](Point at) { relax(corners - at, 1); });
}

// Dijkstra's search over the open cells. The walk is empty if there is none.
template <class Cost>
std::vector<Point> cheapest_walk(const RoomFloor& floor, Point from, Point to, Cost cost_of) {
    Area came_by(floor.box());  // 1 more than the side toward which a cell was entered
    std::priority_queue<std::tuple<int, int, int>> waiting;
    waiting.emplace(0, from.x, from.y);
    came_by[from] = 1;
    while (!waiting.empty() && came_by[to] == 0) {
        const auto [saved, x, y] = waiting.top();
        waiting.pop();
        for (const Side side : compass) {
            const Point next = Point{x, y} + offset(side);
            if (!floor.is_open(next) || came_by[next] != 0) continue;
            came_by[next] = static_cast<std::uint8_t>(side + 1);
            waiting.emplace(saved - cost_of(next), next.x, next.y);
        }
    }
    if (came_by[to] == 0) return {};
    std::vector<Point> walk{to};
    while (walk.back() != from) walk.push_back(walk.back() - offset(static_cast<Side>(came_by[walk.back()] - 1)));
    return walk;
}

// The two doors that lie farthest apart, or a door and the far end of the room.
std::pair<Point, Point> ends_of_crossing(const RoomFloor& floor) {
    Point from = floor.entries()[0].at;
    Point to = from;
    for (const Entry& one : floor.entries()) {
        for (const Entry& other : floor.entries()) {
            if (manhattan(one.at, other.at) > manhattan(from, to)) std::tie(from, to) = std::pair(one.at, other.at);
        }
    }
    if (manhattan(from, to) >= least_crossing) return {from, to};
    each_in(floor.box(), [&](Point at) {
        if (floor.is_open(at) && manhattan(from, at) > manhattan(from, to)) to = at;
    });
    return {from, to};
}

bool is_cover(char kind) { return kind == terrain::cover || kind == terrain::refuge || kind == terrain::foliage; }

}  // namespace

void add_lookouts(const RoomFloor& floor, Arranger& arranger, int piece) {
    if (piece == none || floor.area() < least_room_to_watch) return;
    int wanted = 1 + floor.area() / cells_for_a_lookout;
    std::vector<Point> served;
    for (const Entry& entry : floor.entries()) {
        const auto is_near = [&](Point other) { return manhattan(other, entry.at) <= least_crossing; };
        if (wanted == 0 || any_of(served, is_near) || !arranger.place_by_door(piece, entry)) continue;
        served.push_back(entry.at);
        --wanted;
    }
}

Crossing keep_two_ways(RoomFloor& floor) {
    if (floor.entries().empty()) return {};
    const auto [from, to] = ends_of_crossing(floor);
    // Among the shortest walks, the quick way is the one that stays nearest to the straight line.
    const Point line = to - from;
    const auto off_line = [&, from = from](Point at) {
        return std::abs((at.x - from.x) * line.y - (at.y - from.y) * line.x) / std::max(1, manhattan({}, line));
    };
    Crossing crossing{cheapest_walk(floor, from, to, [&](Point at) { return 1000 + off_line(at); })};
    Steps from_quick(floor.box(), far_away);
    for (const Point at : crossing.quick) from_quick[at] = 0;
    spread(from_quick);
    const std::vector<Point> slow = cheapest_walk(floor, from, to, [&](Point at) {
        constexpr std::array<int, 4> by_steps = {40, 16, 4, 2};
        const bool is_in_open = all_of(compass, [&](Side side) { return floor.is_open(at + offset(side)); });
        return by_steps[std::min<int>(from_quick[at], count(by_steps) - 1)] + (is_in_open ? 2 : 0);
    });
    std::copy_if(slow.begin(), slow.end(), std::back_inserter(crossing.shadow),
                 [&](Point at) { return from_quick[at] >= well_off; });
    if (count(crossing.shadow) < least_shadow) crossing.shadow.clear();
    for (const Point at : crossing.quick) floor.keep_clear(box_of(at));
    for (const Point at : slow) floor.keep_clear(box_of(at));
    return crossing;
}

void add_cover(const RoomFloor& floor, Arranger& arranger, int piece) {
    if (piece == none || floor.area() < least_room_to_watch) return;
    const int reach = floor.is_outdoor() ? steps_to_cover_outdoors : steps_to_cover;
    Steps steps(floor.box(), far_away);
    steps.each([&](Point at) {
        if (floor.contains(at) && is_cover(floor.terrain_at(at))) steps[at] = 0;
    });
    spread(steps);
    steps.each([&](Point at) {
        if (steps[at] <= reach || !floor.is_open(at)) return;
        // The cells before this one are served, so a piece further on serves more.
        const Point ahead = at + Point{1, 1} * (reach / 4);
        const auto stands_free = [&](Point by) { return arranger.place_free(piece, ahead + by); };
        if (!arranger.place_near(piece, ahead, 0, reach / 2) && !arranger.place_near(piece, at, 0, reach) &&
            !stands_free({}) && !any_of(around, stands_free))
            return;
        const Box box = arranger.placed().back().box;
        each_in(overlap(grown(box, reach), floor.box()), [&](Point near) {
            const Point nearest{std::clamp(near.x, box.x, box.x + box.width - 1),
                                std::clamp(near.y, box.y, box.y + box.height - 1)};
            steps[near] = static_cast<std::int16_t>(std::min<int>(steps[near], manhattan(near, nearest)));
        });
    });
}

}  // namespace skulk::interior
