#include "skulk/evolve.hpp"

#include "api/rules.hpp"
#include "arena/evolution/mutate.hpp"
#include "arena/evolution/score.hpp"
#include "arena/solver/meters.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Rules quick(std::vector<std::string> overrides = {}) {
    overrides.insert(overrides.begin(), {"population=20", "generations=9", "fitness.points=500", "enemies.patrols=0",
                                         "mutation.chance=0.8", "require.slowdown=[1.1,null]"});
    return Rules::load("arena", {overrides});
}

}  // namespace

TEST_CASE("mutations of every sort give valid arenas within the rules' limits") {
    const Rules rules = Rules::load("arena", {{"mutation.enemies=6", "mutation.bounds=2"}});
    const arena::EvolutionSettings& limits = keys_of<arena::ArenaRules>(rules).evolution;
    Random random(1);
    Arena arena = arena::random_arena(3, 2, limits, random);
    std::array<int, 4> changes{};
    for (int i = 0; i < 1500; ++i) {
        const Arena next = arena::mutated(arena, {{arena.start}, {arena.goal.at}}, limits, random).value_or(arena);
        changes[0] += next.bounds != arena.bounds ? 1 : 0;
        changes[1] += next.obstacles.size() != arena.obstacles.size() ? 1 : 0;
        changes[2] += next.enemies.size() != arena.enemies.size() ? 1 : 0;
        changes[3] += arena::patrols_in(next) != arena::patrols_in(arena) ? 1 : 0;
        arena = next;
        bool is_valid = !find_form_fault(arena) && is_free(arena, &Obstacle::blocks_player, arena.start, 2) &&
                        is_free(arena, &Obstacle::blocks_player, arena.goal.at, 2) && count(arena.enemies) >= 3 &&
                        count(arena.enemies) <= 5 && count(arena.obstacles) >= 2 && count(arena.obstacles) <= 8 &&
                        arena::patrols_in(arena) <= 2 && distance(arena.bounds[2], {80, 52}) < 5.7;
        for (const Obstacle& each : arena.obstacles)
            is_valid = is_valid && std::abs(signed_area(each.polygon) - 90) < 71;
        for (const Enemy& enemy : arena.enemies) {
            for (const Obstacle& each : arena.obstacles)
                is_valid =
                    is_valid && !(each.blocks_player && each.blocks_sight && encloses(each.polygon, enemy.route[0].at));
            for (double second = 0; second <= enemy.route.back().second; second += 0.25)
                is_valid = is_valid && is_free(arena, &Obstacle::blocks_enemy, pose_at(enemy, second).at, 1.9);
        }
        if (!is_valid) FAIL(to_json(arena));
    }
    CHECK(*std::min_element(changes.begin(), changes.end()) > 20);
}

TEST_CASE("the score counts what the run is forced into, and nothing that it can avoid") {
    const Rules rules = Rules::load("arena");
    const arena::EvolutionSettings& weights = keys_of<arena::ArenaRules>(rules).evolution;
    Arena arena = read_arena(test::source_file("examples/arenas/courtyard.json"));
    plan_patrols(arena);
    const arena::Score forced = arena::score_of(arena, weights, 3000);
    CHECK(forced.takedowns == 1);
    CHECK(forced.pickups == 1);
    CHECK(std::abs(forced.fitness - (forced.seconds / 0.25 / (3 + 3 * 2 + 20) + 0.3 + 0.5 * forced.cones + 0.2 +
                                     forced.seconds - forced.empty_seconds)) < 1e-9);

    // A takedown that takes no time is the quickest way past this sentry, but the way round is hardly longer.
    arena = weights.arena;
    arena.skills = {{"takedown", 16, 0}};
    arena.enemies = {{14, 360, {{0, {40, 26}, 330}}}};
    CHECK(count(solve(arena).run.value_or(ArenaRun{}).actions) == 1);
    CHECK(arena::score_of(arena, weights, 3000).takedowns == 0);
    CHECK(arena::score_of(arena, weights, 3000).cones == 0);
    arena.skills.clear();
    arena.enemies = {{40, 60, {{0, {40, 5}, 0}}}};
    CHECK(arena::score_of(arena, weights, 3000).cones == 1);
}

TEST_CASE("evolution gives solved arenas that differ, whatever the order of its tasks") {
    std::vector<Generation> history;
    const std::vector<Arena> arenas =
        evolve(quick(), "3", {3, {}, [&](const Generation& each) { history.push_back(each); }});
    REQUIRE(count(arenas) == 3);
    for (int i = 0; i < 3; ++i) {
        CHECK(check_arena(arenas[i]).reason == "sound");
        Arena empty = arenas[i];
        empty.enemies.clear();
        CHECK(arenas[i].run.value_or(ArenaRun{}).path.back().second >
              1.09 * solve(empty).run.value_or(ArenaRun{}).path.back().second);
        const std::vector<Enemy>& others = arenas[(i + 1) % 3].enemies;
        const auto is_new = [](const Enemy& enemy, const std::vector<Enemy>& among) {
            return all_of(among,
                          [&](const Enemy& other) { return distance(other.route[0].at, enemy.route[0].at) >= 7; });
        };
        CHECK((any_of(arenas[i].enemies, [&](const Enemy& each) { return is_new(each, others); }) ||
               any_of(others, [&](const Enemy& each) { return is_new(each, arenas[i].enemies); })));
    }
    CHECK(history[9].mean > 1.5 * history[0].mean);
    CHECK(history[9].different >= 8);
    CHECK(history[9].solves < 20 + 9 * 20);

    const auto backwards = [](int tasks, const std::function<void(int)>& task) {
        while (tasks > 0) task(--tasks);
    };
    CHECK(to_json(evolve(quick(), "3", {1, backwards})[0]) == to_json(arenas[0]));
}

TEST_CASE("evolution says why it has no arena") {
    CHECK_HAS(test::error_of([] {
                  evolve(quick({"require.slowdown=[5,null]", "generations=0"}), "1");
              }),
              "no arena in 3 attempts: \"require\" wants slowdown to be at least 5");
    CHECK_HAS(test::error_of([] { evolve(quick({"enemies.from_start=500"}), "1"); }), "no place for an enemy");
    CHECK_HAS(test::error_of([] { quick({"arena.start=[-5,5]"}); }), "the start is inside a wall");
    CHECK_HAS(test::error_of([] { quick({"require.rooms=3"}); }), "unknown metric");
    CHECK_HAS(test::error_of([] { evolve(Rules::load("stealth"), "1"); }), "use 'skulk generate'");
    CHECK_HAS(test::error_of([] { generate(quick(), "1"); }), "use 'skulk evolve'");
}

TEST_CASE("a task never throws into the caller's threads") {
    const auto run_tasks = [](int tasks, const std::function<void(int)>& task) {
        while (tasks > 0) CHECK_NOTHROW(task(--tasks));
    };
    CHECK_HAS(test::error_of([&] {
                  evolve(quick({"enemies.from_start=500"}), "1", {1, run_tasks});
              }),
              "no place for an enemy");
}

TEST_CASE("a wait remembers everyone who saw any part of it") {
    Arena arena = keys_of<arena::ArenaRules>(Rules::load("arena")).evolution.arena;
    const Position ahead = arena.start + Position{30, 0};
    // One looks away after a moment, and then the other looks.
    arena.enemies = {{40, 20, {{0, ahead, 180}, {0.2, ahead, 180}, {0.3, ahead, 90}}},
                     {40, 20, {{0, ahead, 90}, {0.5, ahead, 90}, {0.6, ahead, 180}}}};
    const arena::World world(arena);
    const arena::Lattice lattice(world, 1);
    arena::VisibilityCache visibility(world, lattice);
    arena::Meters meters(world, lattice, visibility, 0);
    CHECK(meters.viewers(meters.after_wait(none, lattice.start(), 0, 0.9, 3).value_or(none)) == 3);
}
