// Tests sight and clearance against every side in turn, with a cheap test first that rules most sides out.

#include "arena/world.hpp"

#include <limits>

namespace skulk::arena {

World::World(const Arena& arena)
    : arena_(arena),
      walls_(sides_blocking(arena, &Obstacle::blocks_player)),
      occluders_(sides_blocking(arena, &Obstacle::blocks_sight)) {
    for (const Enemy& enemy : arena.enemies) {
        // The cone is widened a little, so that rounding never puts a place on its side outside it.
        const double cosine = heading(enemy.fov / 2).x - 1e-6;
        EnemyCache cache{enemy.range * enemy.range, cosine * std::abs(cosine)};
        cache.last = {enemy.route.back().at, heading(enemy.route.back().facing)};
        for (int i = 1; i < count(enemy.route); ++i) {
            const RoutePoint& before = enemy.route[i - 1];
            const RoutePoint& now = enemy.route[i];
            if (before.at == now.at && before.facing == now.facing) continue;
            cache.still_from = enemy.loop ? std::numeric_limits<double>::infinity() : now.second;
            cache.top_speed = std::max(cache.top_speed, distance(before.at, now.at) / (now.second - before.second));
        }
        caches_.push_back(cache);
    }
}

Gaze World::gaze(int enemy, double second) const {
    if (second >= caches_[enemy].still_from) return caches_[enemy].last;
    const RoutePoint pose = pose_at(arena_.enemies[enemy], second);
    return {pose.at, heading(pose.facing)};
}

bool World::has_line_of_sight(Position from, Position to) const {
    const Position way = to - from;
    for (const Segment& occluder : occluders_) {
        // A side cannot block the line if both its ends lie to one side of it.
        if (cross(way, occluder.from - from) * cross(way, occluder.to - from) <= 0 &&
            cross_each_other(occluder, {from, to}))
            return false;
    }
    return true;
}

bool World::is_clear(const Segment& walk, double slack) const {
    return keeps_clear(walk, walls_, arena_.player.clearance - slack);
}

bool keeps_clear(const Segment& walk, const std::vector<Segment>& sides, double clearance) {
    const double least = std::max(clearance, 1e-9);
    // A side that is far enough away along one axis needs no exact distance.
    const auto is_apart_on = [&](const Segment& side, double Position::*axis) {
        return std::min(side.from.*axis, side.to.*axis) - std::max(walk.from.*axis, walk.to.*axis) >= least ||
               std::min(walk.from.*axis, walk.to.*axis) - std::max(side.from.*axis, side.to.*axis) >= least;
    };
    return all_of(sides, [&](const Segment& side) {
        return is_apart_on(side, &Position::x) || is_apart_on(side, &Position::y) || gap(walk, side) >= least;
    });
}

}  // namespace skulk::arena
