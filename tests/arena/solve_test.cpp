#include "api/rules.hpp"
#include "arena/evolution/mutate.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/arena_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// A hall 40 by 12, from west to east.
Arena hall(std::string_view more) {
    Arena arena =
        read_arena(cat(R"({"format": "skulk-arena", "version": 1, "bounds": [[0, 0], [40, 0], [40, 12], [0, 12]],
        "start": [2, 6], "goal": {"at": [39, 6], "radius": 1}, "player": {"speed": 18, "clearance": 1},
        "alert": {"fill": 1.2, "drain": 6}, "time_limit": 20,)",
                       '\n', more, '}'),
                   "a.json");
    plan_patrols(arena);
    return arena;
}

std::string verdict(std::string_view more) { return check_arena(hall(more)).reason; }

double seconds_of(const Arena& arena) { return arena.run.value_or(ArenaRun{{{}}}).path.back().second; }

constexpr std::string_view straight = R"("run": {"path": [[0, 2, 6], [2, 38, 6]]})";
constexpr std::string_view sentry = R"("enemies": [{"range": 40, "fov": 120, "route": [[0, 15, 6, 0]]}],)";
constexpr std::string_view takedown = R"({"type": "takedown", "range": 3, "time": 0.8)";

Arena turned(Arena arena, double degrees, bool mirrored) {
    const auto move = [&](Position& at) {
        at = heading(degrees) * (mirrored ? -at.x : at.x) + heading(degrees + 90) * at.y;
    };
    for (Position& corner : arena.bounds) move(corner);
    for (Obstacle& obstacle : arena.obstacles) std::for_each(obstacle.polygon.begin(), obstacle.polygon.end(), move);
    for (Pickup& pickup : arena.pickups) move(pickup.at);
    for (Enemy& enemy : arena.enemies) {
        enemy.patrol.clear();
        for (RoutePoint& point : enemy.route) {
            move(point.at);
            point.facing = (mirrored ? 180 - point.facing : point.facing) + degrees;
        }
    }
    move(arena.start);
    move(arena.goal.at);
    return arena;
}

}  // namespace

TEST_CASE("a run is held to the start, the goal, the speed, the walls and the clock") {
    CHECK(verdict(straight) == "sound");
    CHECK_HAS(verdict(R"("run": {"path": [[0, 3, 6], [2, 38, 6]]})"), "does not begin at the start");
    CHECK_HAS(verdict(R"("run": {"path": [[0, 2, 6], [2, 37, 6]]})"), "does not end in the goal");
    CHECK_HAS(verdict(R"("run": {"path": [[0, 2, 6], [1.98, 38, 6]]})"), "too fast");
    CHECK_HAS(verdict(R"("run": {"path": [[0, 2, 6], [21, 38, 6]]})"), "over the time limit");
    CHECK_HAS(verdict(R"("run": {"path": [[0, 2, 6], [2, 9, 0.9], [5, 38, 6]]})"), "too near a wall");
    CHECK_HAS(verdict(cat(R"("first_wait": 0.5,)", straight)), "first wait");
    const auto wall = [](std::string_view blocks) {
        return cat(R"("obstacles": [{"polygon": [[9, 4], [10, 4], [10, 8]], "blocks": )", blocks, "}],");
    };
    CHECK_HAS(verdict(cat(wall(R"(["player"])"), straight)), "too near a wall");
    CHECK(verdict(cat(wall(R"(["enemy", "sight"])"), straight)) == "sound");
    CHECK_HAS(verdict(R"("first_wait": 0)"), "no run");
}

TEST_CASE("a player is caught when the meter times the range reaches the distance") {
    // Walking at an enemy from 38 away: 40 t / 1.2 = 38 - 18 t.
    const std::string facing = R"("enemies": [{"range": 40, "fov": 60, "route": [[0, 40, 6, 180]]}],)";
    CHECK_HAS(verdict(cat(R"("enemies": [{"range": 40, "fov": 60, "route": [[0, 39.99, 6, 180]]}],)", straight)),
              "enemy 0 catches the player at 0.75 s");
    const std::string screen =
        R"("obstacles": [{"polygon": [[38.5, 1], [39, 1], [39, 11], [38.5, 11]], "blocks": "sight"}],)";
    CHECK(verdict(cat(facing, screen, straight)) == "sound");
}

TEST_CASE("a run that crosses the very tip of a cone between two samples is caught") {
    for (const double x : {20.0, 20.05, 20.09, 20.13}) {
        CHECK_HAS(
            verdict(cat(R"("enemies": [{"range": 40, "fov": 60, "route": [[0, )", x, R"(, 5.95, 90]]}],)", straight)),
            "catches");
        CHECK(verdict(cat(R"("enemies": [{"range": 40, "fov": 60, "route": [[0, )", x, R"(, 6.05, 90]]}],)",
                          straight)) == "sound");
    }
}

TEST_CASE("a takedown needs its skill, its range and its time") {
    const auto run = [](double x, double leaves, std::string_view more = "") {
        return cat(R"("run": {"path": [[0, 2, 6], [1, )", x, ", 6], [", leaves, ", ", x,
                   R"(, 6], [5, 38, 6]], "actions": [{"time": 1, "skill": "takedown", "enemy": 0)", more, "}]}");
    };
    const std::string skilled = cat(sentry, R"("skills": [)", takedown, "}],");
    CHECK(verdict(skilled + run(12.5, 1.8)) == "sound");
    CHECK_HAS(verdict(skilled + run(11.5, 1.8)), "out of range");
    CHECK_HAS(verdict(skilled + run(12.5, 1.6)), "moves during the takedown");
    CHECK_HAS(verdict(cat(sentry, run(12.5, 1.8))), "lacks or has used up");
    CHECK_HAS(verdict(cat(sentry, R"("skills": [)", takedown, R"(, "uses": 0}],)", run(12.5, 1.8))),
              "lacks or has used up");
    const auto pickup = [&](int x) {
        return cat(sentry, R"("pickups": [{"at": [)", x, R"(, 6], "radius": 1, "skill": )", takedown, "}}],");
    };
    CHECK(verdict(pickup(12) + run(12.5, 1.8, R"(, "pickup": 0)")) == "sound");
    CHECK_HAS(verdict(pickup(7) + run(12.5, 1.8, R"(, "pickup": 0)")), "lacks or has used up");
}

TEST_CASE("the solver takes down whom it must with the skills that there are, and says when there is no run") {
    CHECK(seconds_of(solve(hall(R"("first_wait": 2)"))) == 4.001);
    CHECK_HAS(test::error_of([] { solve(hall(cat(sentry, R"("skills": [])"))); }),
              "no run found at a resolution of 0.125 units within the time limit of 20 s: the enemies catch");
    const std::string two = R"("enemies": [{"range": 40, "fov": 150, "route": [[0, 10, 6, 0]]},
        {"range": 40, "fov": 150, "route": [[0, 22, 6, 0]]}], "skills": [)";
    CHECK_HAS(test::error_of([&] { solve(hall(cat(two, takedown, R"(, "uses": 1}])"))); }), "no run found");
    const Arena solved =
        solve(hall(cat(two, takedown, R"(, "uses": 1}], "pickups": [{"at": [3.1, 10.1], "radius": 0.01, "skill": )",
                       takedown, "}}]")));
    CHECK(check_arena(solved).reason == "sound");
    CHECK(count(solved.run.value_or(ArenaRun{}).actions) == 2);
    CHECK_HAS(test::error_of([] {
                  solve(hall(R"("obstacles": [{"polygon": [[9, -1], [10, -1], [10, 10.5]], "blocks": "player"}])"));
              }),
              "the goal is unreachable");
}

TEST_CASE("the solver's run is as quick as that of a plain search, and is found whenever that one is") {
    const Rules rules =
        Rules::load("arena", {{R"(arena={"bounds": [[0, 0], [30, 0], [30, 18], [0, 18]], "start": [3, 15],
        "goal": {"at": [27, 3], "radius": 2}, "player": {"clearance": 1}, "first_wait": 0.3, "time_limit": 5})",
                               "enemies.from_start=8", "obstacles.area=[7,30]", "mutation.shift=3"}});
    int compared = 0;
    int hindered = 0;
    for (int seed = 1; seed <= 60; ++seed) {
        Random random(seed);
        Arena plain = arena::random_arena(3, 2, keys_of<arena::ArenaRules>(rules).evolution, random);
        plain.run = test::search_plainly(plain, 0.9);
        if (!check_arena(plain).is_sound()) continue;
        INFO(to_json(plain));
        const Arena solved = solve(plain);
        CHECK(check_arena(solved).reason == "sound");
        CHECK(seconds_of(solved) <= seconds_of(plain) + 0.05);
        ++compared;
        hindered += seconds_of(solved) > 1.95 ? 1 : 0;
    }
    CHECK(compared >= 35);
    CHECK(hindered >= 10);
}

TEST_CASE("an arena that is turned or mirrored has as quick a run") {
    const Arena upright = solve(read_arena(test::source_file("examples/arenas/courtyard.json")));
    CHECK(upright.run.value_or(ArenaRun{}).actions.at(0).pickup == 0);
    for (int degrees = 7; degrees < 360; degrees += 47) {
        const Arena solved = solve(turned(upright, degrees, degrees % 2 == 0));
        CHECK(check_arena(read_arena(to_json(solved))).reason == "sound");
        CHECK(std::abs(seconds_of(solved) - seconds_of(upright)) < 0.25);
    }
}

TEST_CASE("a patrol takes the shortest way round what blocks enemies, and turns and waits at its stops") {
    const auto route = [](std::string_view blocks, std::string_view enemy) {
        return hall(cat(R"("obstacles": [{"polygon": [[18, -1], [22, -1], [22, 8], [18, 8]], "blocks": )", blocks,
                        R"(}], "enemies": [{"range": 9, "fov": 60, "speed": 10, "turn": 90, )", enemy, "}]"))
            .enemies[0]
            .route;
    };
    const std::string stops = R"("patrol": [[10, 3], {"at": [30, 3], "facing": 90, "wait": 2}])";
    // 2 s there, 1 s to turn, 2 s to wait, 1 s to turn, 2 s back and 2 s to turn round.
    CHECK(route(R"("player")", stops).back().second == 10);
    CHECK(route(R"("player")", stops).back().at == Position{10, 3});
    std::vector<Position> way;
    for (const RoutePoint& point : route(R"("enemy")", stops)) way.push_back(point.at);
    way.erase(std::unique(way.begin(), way.end()), way.end());
    CHECK(way == std::vector<Position>{
                     {10, 3}, {16.998, 9.002}, {23.002, 9.002}, {30, 3}, {23.002, 9.002}, {16.998, 9.002}, {10, 3}});

    const std::string three = R"("patrol": [[3, 3], [13, 3], [13, 9]])";
    const auto visits = [&](const std::string& enemy) {
        return count_if(route("[]", enemy), [](const RoutePoint& point) { return point.at == Position{13, 3}; });
    };
    CHECK(visits(three + R"(, "back_and_forth": true)") == 2 * visits(three));
    CHECK_HAS(test::error_of([&] { route(R"("enemy")", R"("patrol": [[10, 3], [20, 3]])"); }),
              "stop 1 lies outside the bounds, or in an obstacle");
}

TEST_CASE("an arena is written as it was read, and a badly formed one is refused with its line") {
    const std::string text =
        to_json(hall(cat(sentry, R"("mine": {"a": 1}, "skills": [{"type": "smoke", "puffs": 2}],)", straight)));
    CHECK(to_json(read_arena(text)) == text);
    CHECK_HAS(text, R"("puffs":2)");
    CHECK_HAS(text, R"("mine":{"a")");
    const auto error = [](std::string_view more) { return test::error_of([&] { hall(more); }); };
    CHECK_HAS(error(R"("obstacles": [{"polygon": [[0, 0], [4, 4], [4, 0], [0, 5]], "blocks": []}])"),
              "a.json:4: obstacles[0]: the polygon");
    CHECK_HAS(error(R"("obstacles": [{"polygon": [[0, 0], [4, 4], [4, 0]], "blocks": ["site"]}])"),
              "choose from player, enemy or sight");
    CHECK_HAS(error(R"("enemies": [{"range": 9, "fov": 400, "route": [[0, 1, 1, 0]]}])"),
              "its fov must be from 0 to 360");
    CHECK_HAS(error(R"("enemies": [{"range": 9, "fov": 60, "route": [[1, 1, 1, 0]]}])"), "must rise from 0");
    CHECK_HAS(error(R"("Enemies": [])"), "letter case matters");
    CHECK_HAS(error(R"("skills": [{"type": "takedwn"}])"), "did you mean \"takedown\"");
    Arena edited = hall(R"("enemies": [{"range": 9, "fov": 60, "patrol": [[5, 5]], "route": [[0, 9, 9, 0]]}])");
    CHECK_HAS(plan_patrols(edited).at(0), "remove the route to plan it anew");
}

TEST_CASE("a skill of another type takes nobody down") {
    const auto verdict_with = [](std::string_view type) {
        return verdict(cat(sentry, R"("skills": [{"type": ")", type, R"(", "range": 50, "time": 0.5}],
            "run": {"path": [[0, 2, 6], [1, 2, 6], [3, 38, 6]], "actions": [{"time": 0, "enemy": 0, "skill": ")",
                           type, R"("}]})"));
    };
    CHECK(verdict_with("takedown") == "sound");
    CHECK_HAS(verdict_with("stone"), "takes nobody down");
}

TEST_CASE("solving keeps an arena's own run if it is sound and quicker") {
    const std::string post =
        R"("obstacles": [{"polygon": [[20, 3], [22, 3], [22, 9.3], [20, 9.3]], "blocks": "player"}])";
    const Arena standing = solve(hall(post), {0.1});
    REQUIRE(seconds_of(standing) < seconds_of(solve(hall(post), {0.9})));
    CHECK(to_json(solve(standing, {0.9})) == to_json(standing));
    CHECK(seconds_of(solve(hall(cat(post, ',', straight)))) > 2);
}

TEST_CASE("an action after the run's end is a fault") {
    CHECK_HAS(
        verdict(cat(R"("enemies": [{"range": 1, "fov": 9, "route": [[0, 39, 8, 0]]}], "skills": [)", takedown, R"(}],
        "run": {"path": [[0, 2, 6], [2, 38, 6]], "actions": [{"time": 9, "enemy": 0, "skill": "takedown"}]})")),
        "after the run has ended");
}

TEST_CASE("what has no effect in an arena gets a warning, and a field of the user's none") {
    const auto warnings_of = [](std::string_view more) {
        Arena arena = hall(more);
        return listed(plan_patrols(arena), "and");
    };
    CHECK(warnings_of(R"("enemys": [])") == R"("enemys" of the arena has no effect; did you mean "enemies"?)");
    CHECK_HAS(warnings_of(R"("enemies": [{"range": 9, "fov": 9, "facing": 90, "patrol": [[9, 9]]}])"),
              "belongs in a stop");
    CHECK_HAS(warnings_of(cat(R"("skills": [)", takedown, "}, ", takedown, "}]")), "skills[1] is never used");
    CHECK_HAS(warnings_of(cat(R"("pickups": [{"at": [90, 6], "radius": 1, "skill": )", takedown, "}}]")),
              "outside the bounds");
    CHECK(warnings_of(R"("author": "me", "notes": [], "id": 3, "$schema": "a.json")") == "");
}
