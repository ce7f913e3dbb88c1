// Fingerprints hash each number in whole thousandths, so an arena keeps them when it is written and read again.

#include "arena/solver/record.hpp"

#include "arena/check.hpp"
#include "base/fixed_point.hpp"
#include "base/hash.hpp"
#include "level/metrics.hpp"

namespace skulk::arena {

std::vector<Metric> measure(const Arena& arena, double seconds, double empty_seconds) {
    return {{"enemies", 1.0 * count(arena.enemies)},
            {"obstacles", 1.0 * count(arena.obstacles)},
            {"seconds", rounded(seconds)},
            {"empty_seconds", rounded(empty_seconds)},
            {"lost", rounded(seconds - empty_seconds)},
            {"slowdown", empty_seconds > 0 ? std::floor(seconds / empty_seconds * 1000) / 1000 : 1}};
}

std::vector<Fingerprint> fingerprint(const Arena& arena) {
    Hash hash;
    const auto add = [&](auto... values) { hash.numbers(to_fixed(values)...); };
    const auto add_polygon = [&](const Polygon& polygon) {
        hash.numbers(polygon.size());
        for (const Position corner : polygon) add(corner.x, corner.y);
    };
    add_polygon(arena.bounds);
    add(arena.start.x, arena.start.y, arena.goal.at.x, arena.goal.at.y, arena.goal.radius, arena.player.speed,
        arena.player.clearance, arena.alert.fill, arena.alert.drain, arena.first_wait, arena.time_limit.value_or(-1));
    for (const Obstacle& obstacle : arena.obstacles) {
        hash.numbers(obstacle.blocks_player, obstacle.blocks_enemy, obstacle.blocks_sight);
        add_polygon(obstacle.polygon);
    }
    for (const Enemy& enemy : arena.enemies) {
        hash.numbers(enemy.route.size(), enemy.loop, to_fixed(enemy.range), to_fixed(enemy.fov));
        for (const RoutePoint& point : enemy.route) add(point.second, point.at.x, point.at.y, point.facing);
    }
    for (const Pickup& pickup : arena.pickups) add(pickup.at.x, pickup.at.y, pickup.radius);
    for (int i = 0; i < count(arena.skills) + count(arena.pickups); ++i) {
        const Skill& skill = skill_numbered(arena, i);
        add(skill.range, skill.time, skill.uses.value_or(-1));
        hash.text(skill.type);
    }
    const std::string of_arena = hash.hex();

    hash = {};
    const ArenaRun run = arena.run.value_or(ArenaRun{});
    for (const RunPoint& point : run.path) add(point.second, point.at.x, point.at.y);
    for (const Takedown& action : run.actions) add(action.second, action.enemy, action.pickup.value_or(none));
    return {{"arena", of_arena}, {"run", hash.hex()}};
}

void record_solution(Arena& arena, Solution solution) {
    // The arena's own run may come from a finer search, or from its designer.
    const auto ends = [](const ArenaRun& run) { return run.path.back().second; };
    if (arena.run && (!solution.run || ends(*arena.run) < ends(*solution.run)) && check_run(arena, {}).is_sound()) {
        solution.empty_seconds = std::min(solution.empty_seconds, ends(*arena.run));
        solution.run = arena.run;
    }
    if (!solution.run) fail_unmet(solution.failure);
    if (arena.run) solution.run->extras = std::move(arena.run->extras);
    const std::vector<Metric> metrics = measure(arena, solution.run->path.back().second, solution.empty_seconds);
    arena.run = std::move(solution.run);

    // What evolution measured no longer holds for an arena that was changed.
    const std::vector<Fingerprint> before = arena.fingerprint;
    arena.fingerprint = fingerprint(arena);
    if (before != arena.fingerprint)
        std::erase_if(arena.metrics, [](const Metric& old) { return holds(arena_metrics, old.name); });
    for (const Metric& metric : metrics) {
        if (!any_of(arena.metrics, [&](const Metric& old) { return old.name == metric.name; }))
            arena.metrics.push_back(metric);
    }
}

}  // namespace skulk::arena
