// Ranks the cells round the target by their distance and by the walls behind them, and takes the first that sees it.

#include "stealth/defence/stands.hpp"

namespace skulk::stealth {
namespace {

// Facings are multiples of this many degrees, so that their views are worked out once and shared.
constexpr int facing_step = 15;
constexpr int camera_speed = 10;   // degrees a tick
constexpr int sentry_speed = 30;   // degrees a tick
constexpr int farthest_stand = 7;  // cells from the target
constexpr int farthest_look = 8;   // cells, in judging which side has more to see

int facing_along(Point way) {
    const int rough = facing_toward(way);
    const std::array<int, 5> facings = {rough, rough - facing_step, rough + facing_step, rough - 2 * facing_step,
                                        rough + 2 * facing_step};
    return facings[index_of_least(facings, [&](int each) {
        return -dot(direction_at(each * fixed_one), {way.x, way.y});
    })];
}

// Returns how many cells of floor lie in a line from a cell, before anything blocks the sight.
int depth_of_view(const Level& level, Cell from, int facing) {
    const Vector way = direction_at(facing * fixed_one);
    int depth = 0;
    for (Fixed step = fixed_one; depth < farthest_look; ++depth, step += fixed_one) {
        const Point by =
            nearest_cell({floor_div(way.x * step, Fixed{1} << 30), floor_div(way.y * step, Fixed{1} << 30)});
        if (terrain::opaque(level.at(from + by))) break;
    }
    return depth;
}

// Returns 1 if there is more to see clockwise of a facing, and otherwise -1.
int open_side(const Level& level, Cell from, int facing, Random& random) {
    int balance = random.coin() ? 1 : -1;
    for (const int turn : {30, 60, 90})
        balance += 2 * (depth_of_view(level, from, facing + turn) - depth_of_view(level, from, facing - turn));
    return sign(balance);
}

// Returns how poor a cell is for the observer, or nothing if it will not do.
std::optional<int> cost_of(const Site& site, const Observer& observer, const StandWish& wish, Cell cell) {
    const Point way = point_of(wish.target) - point_of(cell);
    const bool is_camera = observer.type == ObserverType::camera;
    // A guard stands so far off that the player can be on the target behind its back.
    const Fixed least = std::max(2 * fixed_one, is_camera ? 0 : wish.fair.distance + fixed_one / 2);
    const Fixed distance = length_of(centre_of(way));
    if (distance < least || !site.is_vacant(cell)) return std::nullopt;
    const auto sides_with = [&](char kind) {
        return count_if(compass, [&](Side side) { return site.level().at(beside(cell, side)) == kind; });
    };
    const int walls = sides_with(terrain::wall);
    // A map without rooms may have only trees or rocks for walls.
    const bool has_mount = walls > 0 || (site.level().rooms.empty() && sides_with(terrain::cover) > 0);
    if ((is_camera && !has_mount) || sides_with(terrain::doorway) > 0 || !wish.may_stand(point_of(cell)))
        return std::nullopt;
    const Fixed ideal = is_camera ? to_fixed(observer.range) * 2 / 3 : least;
    return static_cast<int>(std::abs(distance - ideal)) - 1500 * walls;
}

Route route_on(const Level& level, const Observer& observer, const StandWish& wish, Cell cell, Random& random) {
    const Point at = point_of(cell);
    const int facing = facing_along(point_of(wish.target) - at);
    const int side = open_side(level, cell, facing, random);
    const int slack = 2 * static_cast<int>(wish.fair.margin / fixed_one);
    const int look = random.between(3, 14);
    if (observer.type == ObserverType::camera) {
        const int sweep =
            std::min(180, (static_cast<int>(observer.fov) / 2 + random.between(60, 120)) / facing_step * facing_step);
        return standing_route(at, {{facing, look / 2}, {facing + side * sweep, 6 + slack}}, camera_speed);
    }
    if (wish.duty == Duty::preoccupied) return standing_route(at, {{facing + side * 90, 0}}, sentry_speed);
    if (wish.duty == Duty::key)
        return standing_route(at, {{facing, look}, {facing + side * 180, 14 + slack}}, sentry_speed);
    const int away = observer.fov > 110 ? 180 : 135;
    return standing_route(at, {{facing, look}, {facing + side * 90, 6}, {facing + side * away, 8 + slack}},
                          sentry_speed);
}

}  // namespace

std::optional<Route> find_stand(const Site& site, const Observer& observer, const StandWish& wish, Random& random) {
    const int reach =
        std::max(static_cast<int>(wish.fair.distance / fixed_one) + 2,
                 wish.must_see ? std::min(static_cast<int>(observer.range), farthest_stand) : farthest_stand);
    std::vector<std::pair<int, Cell>> ranked;
    each_in(overlap(grown(box_of(point_of(wish.target)), reach), box_of(site.level())), [&](Point at) {
        const Cell cell = on_floor(at, wish.target.floor);
        if (const std::optional<int> cost = cost_of(site, observer, wish, cell))
            ranked.emplace_back(*cost + random.below(3000), cell);
    });
    std::sort(ranked.begin(), ranked.end());
    for (const auto& [cost, cell] : ranked) {
        const Pose pose{centre_of(point_of(cell)), facing_along(point_of(wish.target) - point_of(cell)) * fixed_one};
        if (!wish.must_see || sees(site.level(), observer, pose, wish.target))
            return route_on(site.level(), observer, wish, cell, random);
    }
    return std::nullopt;
}

}  // namespace skulk::stealth
