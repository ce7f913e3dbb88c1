// Joins the stops by shortest paths in a visibility graph, and then times each turn, walk and wait along them.

#include "arena/patrol.hpp"

#include <limits>

#include "arena/world.hpp"
#include "base/text.hpp"

namespace skulk::arena {
namespace {

// Finds shortest paths by A*, over points that lie a clearance away from each corner that juts into the open.
class Navigator {
public:
    Navigator(const Arena& arena, const std::vector<Stop>& stops)
        : arena_(arena), sides_(sides_blocking(arena, &Obstacle::blocks_enemy)), clearance_(arena.player.clearance) {
        for (const Stop& stop : stops) {
            for (const Segment& side : sides_) clearance_ = std::min(clearance_, gap(side, stop.at));
        }
    }

    // The points of the shortest path after `from`, or none if `to` cannot be reached.
    std::vector<Position> find_path(Position from, Position to) {
        if (is_clear(from, to)) return {to};
        if (corners_.empty()) find_corners();
        // The last two points are the path's ends, so the search starts at `goal - 1`.
        std::vector<Position> points = corners_;
        points.insert(points.end(), {from, to});
        const int goal = count(points) - 1;
        std::vector<double> cost(points.size(), std::numeric_limits<double>::infinity());
        std::vector<int> before(points.size(), none);
        std::vector<int> open = numbers_below(count(points));
        cost[goal - 1] = 0;
        for (;;) {
            const int here =
                open[index_of_least(open, [&](int each) { return cost[each] + distance(points[each], to); })];
            // If even the best open point was never reached, there is no path.
            if (here == goal || (before[here] == none && here != goal - 1)) break;
            std::erase(open, here);
            for (const int next : open) {
                const double through = cost[here] + distance(points[here], points[next]);
                if (through >= cost[next] || !is_clear(points[here], points[next])) continue;
                cost[next] = through;
                before[next] = here;
            }
        }
        std::vector<Position> found;
        for (int at = goal; before[at] != none; at = before[at]) found.insert(found.begin(), points[at]);
        return found;
    }

private:
    // A hundredth of the clearance is forgiven, since a stop may lie exactly that far from a side.
    [[nodiscard]] bool is_clear(Position from, Position to) const {
        return keeps_clear({from, to}, sides_, clearance_ * 0.99);
    }

    void find_corners() {
        add_corners(arena_.bounds, -1);
        for (const Obstacle& obstacle : arena_.obstacles) {
            if (obstacle.blocks_enemy) add_corners(obstacle.polygon, 1);
        }
    }

    // Adds the points by which a path rounds a polygon. `outward` is 1 if the open ground lies outside it, or else -1.
    void add_corners(const Polygon& polygon, double outward) {
        const double turn = signed_area(polygon) > 0 ? outward : -outward;
        const std::vector<Segment> sides = sides_of(polygon);
        const auto unit = [](Position way) { return way * (1 / length_of(way)); };
        for (int i = 0; i < count(sides); ++i) {
            const Position corner = sides[i].to;
            const Position in = unit(corner - sides[i].from);
            const Position out = unit(sides[(i + 1) % count(sides)].to - corner);
            if (cross(in, out) * turn <= 0) continue;
            // Adds the mitre point of two unit normals, with a margin for its rounding to thousandths.
            const auto add_between = [&](Position a, Position b) {
                corners_.push_back(rounded(corner + (a + b) * ((clearance_ + 0.002) / (1 + dot(a, b)))));
            };
            const Position first = Position{in.y, -in.x} * turn;
            const Position last = Position{out.y, -out.x} * turn;
            // The mitre of a corner sharper than a right angle would lie far out, so such a corner gets two points.
            if (dot(first, last) > -0.01) {
                add_between(first, last);
            } else {
                add_between(first, unit(in - out));
                add_between(unit(in - out), last);
            }
        }
    }

    const Arena& arena_;
    std::vector<Segment> sides_;
    double clearance_;
    std::vector<Position> corners_;
};

// Builds a route one action at a time, at the enemy's speeds of walking and turning.
class RouteWriter {
public:
    RouteWriter(const Enemy& enemy, RoutePoint first) : enemy_(enemy), route_{first} {}

    // Turns on the spot, the shorter way round. Facings are not wrapped at 360, since they are interpolated.
    void face(double facing) {
        const double now = route_.back().facing;
        const double turn = rounded(facing - now - 360 * std::floor((facing - now + 180) / 360));
        if (turn != 0) add(std::abs(turn) / enemy_.turn, route_.back().at, rounded(now + turn));
    }

    void walk(Position to) {
        if (to == route_.back().at) return;
        face(degrees_of(to - route_.back().at));
        add(distance(route_.back().at, to) / enemy_.speed, to, route_.back().facing);
    }

    void wait(double seconds) {
        if (seconds > 0) add(seconds, route_.back().at, route_.back().facing);
    }

    std::vector<RoutePoint> take() && { return std::move(route_); }

private:
    // Times are rounded up to thousandths, so that they always rise and the enemy is never too fast.
    void add(double seconds, Position at, double facing) {
        route_.push_back({rounded_up(route_.back().second + std::max(seconds, 0.001)), at, facing});
    }

    const Enemy& enemy_;
    std::vector<RoutePoint> route_;
};

bool is_same_route(const std::vector<RoutePoint>& a, const std::vector<RoutePoint>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const RoutePoint& one, const RoutePoint& other) {
        return one.second == other.second && one.at == other.at && one.facing == other.facing;
    });
}

}  // namespace

std::optional<std::vector<RoutePoint>> route_of(const Arena& arena, const Enemy& enemy) {
    std::vector<Stop> stops = enemy.patrol;
    if (blocked_stop(arena, enemy) != none) return std::nullopt;
    if (count(stops) == 1) return std::vector<RoutePoint>{{0, stops[0].at, stops[0].facing.value_or(0)}};
    if (enemy.back_and_forth) stops.insert(stops.end(), enemy.patrol.rbegin() + 1, enemy.patrol.rend() - 1);

    Navigator navigator(arena, stops);
    std::vector<std::vector<Position>> paths;
    for (int i = 0; i < count(stops); ++i) {
        paths.push_back(navigator.find_path(stops[i].at, stops[(i + 1) % count(stops)].at));
        if (paths.back().empty()) return std::nullopt;
    }
    // Unless the first stop has a facing, the enemy starts by facing along its path.
    const double first =
        stops[0].facing.value_or(paths[0][0] == stops[0].at ? 0 : degrees_of(paths[0][0] - stops[0].at));
    RouteWriter writer(enemy, {0, stops[0].at, first});
    for (int i = 0; i < count(stops); ++i) {
        if (const std::optional<double> facing = stops[i].facing) writer.face(*facing);
        writer.wait(stops[i].wait);
        for (const Position point : paths[i]) writer.walk(point);
    }
    // The route ends in its first pose, so that it can loop.
    writer.face(first);
    return std::move(writer).take();
}

bool plan_route(const Arena& arena, Enemy& enemy) {
    std::optional<std::vector<RoutePoint>> route = route_of(arena, enemy);
    if (!route) return false;
    enemy.loop = count(*route) > 1;
    enemy.route = std::move(*route);
    return true;
}

int blocked_stop(const Arena& arena, const Enemy& enemy) {
    return index_where(enemy.patrol,
                       [&](const Stop& stop) { return !is_free(arena, &Obstacle::blocks_enemy, stop.at, 1e-6); });
}

void plan_missing_routes(Arena& arena, std::vector<std::string>& warnings) {
    for (int i = 0; i < count(arena.enemies); ++i) {
        Enemy& enemy = arena.enemies[i];
        if (enemy.patrol.empty()) continue;
        if (!enemy.route.empty()) {
            if (!is_same_route(route_of(arena, enemy).value_or(std::vector<RoutePoint>{}), enemy.route))
                warnings.push_back(cat(
                    "enemies[", i,
                    R"(] follows its "route", which its "patrol" would not give; remove the route to plan it anew)"));
        } else if (!plan_route(arena, enemy)) {
            const int stop = blocked_stop(arena, enemy);
            fail_input(cat("enemies[", i, "]: ",
                           stop != none
                               ? cat("stop ", stop, " lies outside the bounds, or in an obstacle that blocks enemies")
                               : "no way round the obstacles joins its stops"));
        }
    }
}

}  // namespace skulk::arena
