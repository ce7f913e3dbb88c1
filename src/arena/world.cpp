#include "arena/world.hpp"

#include <limits>

namespace skulk::arena {

World::World(const Arena& arena)
    : arena_(arena),
      walls_(sides_blocking(arena, &Obstacle::blocks_player)),
      screens_(sides_blocking(arena, &Obstacle::blocks_sight)) {
    for (const Enemy& enemy : arena.enemies) {
        const double cosine = heading(enemy.fov / 2).x - 1e-6;
        Facts facts{enemy.range * enemy.range, cosine * std::abs(cosine)};
        facts.last = {enemy.route.back().at, heading(enemy.route.back().facing)};
        for (int i = 1; i < count(enemy.route); ++i) {
            const RoutePoint& before = enemy.route[i - 1];
            const RoutePoint& now = enemy.route[i];
            if (before.at == now.at && before.facing == now.facing) continue;
            facts.still_from = enemy.loop ? std::numeric_limits<double>::infinity() : now.second;
            facts.top_speed = std::max(facts.top_speed, distance(before.at, now.at) / (now.second - before.second));
        }
        facts_.push_back(facts);
    }
}

Gaze World::gaze(int enemy, double second) const {
    if (second >= facts_[enemy].still_from) return facts_[enemy].last;
    const RoutePoint pose = pose_at(arena_.enemies[enemy], second);
    return {pose.at, heading(pose.facing)};
}

bool World::is_in_view(Position from, Position to) const {
    const Position way = to - from;
    for (const Segment& screen : screens_) {
        if (cross(way, screen.from - from) * cross(way, screen.to - from) <= 0 && cross_each_other(screen, {from, to}))
            return false;
    }
    return true;
}

bool World::is_clear(const Segment& walk, double slack) const {
    return keeps_clear(walk, walls_, arena_.player.clearance - slack);
}

bool keeps_clear(const Segment& walk, const std::vector<Segment>& sides, double clearance) {
    const double least = std::max(clearance, 1e-9);
    const auto is_apart_on = [&](const Segment& side, double Position::*axis) {
        return std::min(side.from.*axis, side.to.*axis) - std::max(walk.from.*axis, walk.to.*axis) >= least ||
               std::min(walk.from.*axis, walk.to.*axis) - std::max(side.from.*axis, side.to.*axis) >= least;
    };
    return all_of(sides, [&](const Segment& side) {
        return is_apart_on(side, &Position::x) || is_apart_on(side, &Position::y) || gap(walk, side) >= least;
    });
}

}  // namespace skulk::arena
