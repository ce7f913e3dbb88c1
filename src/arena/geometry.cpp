// Routes and paths are searched by halving, and interpolated linearly between their points.

#include "arena/geometry.hpp"

#include "base/lists.hpp"

namespace skulk {

RoutePoint pose_at(const Enemy& enemy, double second) {
    const std::vector<RoutePoint>& route = enemy.route;
    const double period = route.back().second;
    if (enemy.loop && period > 0) second = std::max(0.0, second - period * std::floor(second / period));
    const auto after = std::upper_bound(route.begin() + 1, route.end(), second,
                                        [](double time, const RoutePoint& point) { return time < point.second; });
    if (after == route.end()) return route.back();
    const RoutePoint& before = after[-1];
    const double share = (second - before.second) / (after->second - before.second);
    return {second, before.at + (after->at - before.at) * share,
            before.facing + (after->facing - before.facing) * share};
}

Position place_at(const std::vector<RunPoint>& path, double second) {
    const auto after = std::upper_bound(path.begin() + 1, path.end(), second,
                                        [](double time, const RunPoint& point) { return time < point.second; });
    if (after == path.end()) return path.back().at;
    const RunPoint& before = after[-1];
    if (after->second <= before.second) return before.at;
    return before.at + (after->at - before.at) * ((second - before.second) / (after->second - before.second));
}

std::vector<Segment> sides_blocking(const Arena& arena, bool Obstacle::*blocks) {
    std::vector<Segment> sides;
    for (const Obstacle& obstacle : arena.obstacles) {
        if (!(obstacle.*blocks)) continue;
        for (const Segment& side : sides_of(obstacle.polygon)) sides.push_back(side);
    }
    for (const Segment& side : sides_of(arena.bounds)) sides.push_back(side);
    return sides;
}

bool is_free(const Arena& arena, bool Obstacle::*blocks, Position at, double clearance) {
    const auto holds_it = [&](const Obstacle& obstacle) { return obstacle.*blocks && encloses(obstacle.polygon, at); };
    return encloses(arena.bounds, at) && !any_of(arena.obstacles, holds_it) &&
           all_of(sides_blocking(arena, blocks), [&](const Segment& side) { return gap(side, at) >= clearance; });
}

Fault find_bad_start(const Arena& arena, Position start, double slack) {
    if (is_free(arena, &Obstacle::blocks_player, start, arena.player.clearance - slack)) return std::nullopt;
    return "the start is inside a wall, or nearer to one than the player's clearance";
}

}  // namespace skulk
