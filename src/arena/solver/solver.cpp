#include "arena/solver/solver.hpp"

#include "base/fixed_point.hpp"
#include "base/hash.hpp"
#include "base/text.hpp"

namespace skulk::arena {
namespace {

constexpr int budget = 20'000'000;
constexpr double seconds_without_a_limit = 120;

struct Attempt {
    std::optional<ArenaRun> run;
    bool gave_up = false;
};

// A plan that fails its replay is searched for again, with more kept in hand.
Attempt find_run(const World& world, const Lattice& lattice, double seconds) {
    const Arena& arena = world.arena();
    Sightings sightings(world, lattice);
    Simulator simulator(world, Simulator::Judge::strict);
    for (int caution = 1; caution <= Terms::never_seen; ++caution) {
        // Straightening may bring a run that is just too long within the limit.
        const Found found = search(world, lattice, sightings, {seconds * 1.03, caution, budget});
        if (!found.plan) return {std::nullopt, found.gave_up};
        ArenaRun run = run_of(tightened(*found.plan, world, simulator), arena);
        if (run.path.back().second <= longest_time && !simulator.find_fault(run)) return {std::move(run)};
    }
    return {};
}

double seconds_without_enemies(const Arena& arena, const Lattice& lattice) {
    Arena empty = arena;
    empty.enemies.clear();
    empty.pickups.clear();
    const World world(empty);
    const std::optional<ArenaRun> run = find_run(world, lattice, seconds_allowed(arena)).run;
    return run ? run->path.back().second : arena.first_wait + lattice.seconds_to_goal(lattice.start());
}

}  // namespace

double seconds_allowed(const Arena& arena) {
    return arena.time_limit.value_or(std::min(arena.first_wait + seconds_without_a_limit, longest_time));
}

Solved solve(const Arena& arena, double resolution, double seconds) {
    if (const Fault fault = find_bad_start(arena, arena.start, Lattice::slack))
        return {std::nullopt, 0, "no run: " + *fault};
    const World world(arena);
    for (double step = resolution > 0 ? resolution : step_for(arena, full_points);; step /= 2) {
        const Lattice lattice(world, step);
        Attempt attempt = find_run(world, lattice, std::min(seconds, seconds_allowed(arena)));
        if (attempt.run) {
            const double empty = std::min(seconds_without_enemies(arena, lattice), attempt.run->path.back().second);
            return {std::move(attempt.run), empty};
        }
        if (std::exchange(resolution, step) == 0 && !attempt.gave_up) continue;
        const double least = arena.first_wait + lattice.seconds_to_goal(lattice.start());
        const auto is_other = [](const Skill& skill) { return skill.type != takedown_skill; };
        return {
            std::nullopt, least,
            cat(attempt.gave_up ? "undecided: " : "", "no run found at a resolution of ", step,
                " units within the time limit of ", seconds_allowed(arena), " s: ",
                attempt.gave_up                  ? "the search used up its budget; try a coarser resolution"
                : std::isinf(least)              ? "the goal is unreachable, even without enemies"
                : least > seconds_allowed(arena) ? cat("even without enemies it takes ", rounded(least), " s")
                : any_of(arena.skills, is_other)
                    ? R"(the enemies catch the player on every way; only a skill of the type "takedown" removes one)"
                    : "the enemies catch the player on every way")};
    }
}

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
    const std::string of_arena = std::exchange(hash, {}).hex();

    const ArenaRun run = arena.run.value_or(ArenaRun{});
    for (const RunPoint& point : run.path) add(point.second, point.at.x, point.at.y);
    for (const Takedown& action : run.actions) add(action.second, action.enemy, action.pickup.value_or(none));
    return {{"arena", of_arena}, {"run", hash.hex()}};
}

}  // namespace skulk::arena
