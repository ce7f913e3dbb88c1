#include "skulk/stealth.hpp"

#include <set>

#include "level/sight.hpp"
#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "skulk/read.hpp"
#include "stealth/stealth.hpp"
#include "support/play_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::level_from;
using test::metric;

namespace {

bool is_seen(const Level& level, Cell cell, int tick) {
    return any_of(level.observers,
                  [&](const Observer& observer) { return sees(level, observer, Track(observer).at_tick(tick), cell); });
}

// The ticks of the quickest unseen run, by a search over each cell at each tick of the common period.
int quickest_run(const Level& level, int period) {
    std::set<std::pair<Cell, int>> known;
    std::vector<Cell> now;
    if (!is_seen(level, level.start, 0)) now.push_back(level.start);
    for (int tick = 0; !now.empty(); ++tick) {
        if (holds(now, level.goal)) return tick;
        std::vector<Cell> next;
        for (const Cell from : now) {
            for (const Cell to :
                 {from, beside(from, north), beside(from, east), beside(from, south), beside(from, west)}) {
                if (terrain::walkable(level.at(to)) && known.insert({to, (tick + 1) % period}).second &&
                    !is_seen(level, to, tick + 1))
                    next.push_back(to);
            }
        }
        now = next;
    }
    return none;
}

Level watched_yard(Random& random) {
    Level level;
    level.width = random.coin() ? 14 : 70;
    level.height = 6;
    std::string& cells = level.floors.emplace_back().cells;
    for (int i = 0; i < level.width * level.height; ++i) cells += "..........#:*"[random.below(13)];
    level.start = {0, random.below(6), 0};
    level.goal = {level.width - 1, random.below(6), 0};
    terrain::at(level, level.start) = terrain::at(level, level.goal) = terrain::floor;
    for (int id = random.between(1, 4); id > 0; --id) {
        const double x = level.width - random.between(4, 11);
        const double y = random.below(6);
        const double facing = random.below(360);
        const double half = random.pick(std::array{2, 3, 4, 6, 12});
        const double end = x + random.below(2) * 0.9;
        terrain::at(level, {static_cast<int>(x), static_cast<int>(y), 0}) =
            terrain::at(level, {static_cast<int>(x) + 1, static_cast<int>(y), 0}) = terrain::floor;
        Observer& guard =
            level.observers.emplace_back(Observer{id, ObserverType::guard, "", 0, 3 + random.below(60) / 10.0});
        guard.fov = random.between(40, 300);
        guard.route = {{0, x, y, facing}, {half, end, y, facing + random.below(200)}, {2 * half, x, y, facing}};
    }
    return level;
}

// Strews a level with the terrain of version 2 and with darkness, in which its observers see less. One light that
// reaches everywhere keeps the lit cells within the rules.
void darken(Level& level, Random& random) {
    Floor& floor = level.floors[0];
    for (char& cell : floor.cells) {
        if (cell == terrain::wall) cell = "#|-"[random.below(3)];
        if (cell == terrain::floor && random.coin()) cell = terrain::ground;
        floor.lit += random.chance(600) ? '0' : '1';
    }
    level.lights.push_back({0, "moon", level.start, 100});
    for (Observer& observer : level.observers) observer.dark_range = random.below(50) / 10.0;
}

Level warehouse() { return read_map(test::source_file("examples/depot.txt")); }

}  // namespace

TEST_CASE("solve finds the quickest unseen run, or proves that there is none") {
    const bool is_night = GENERATE(false, true);
    std::array<int, 2> outcomes{};
    for (int seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        Level level = watched_yard(random);
        if (is_night) darken(level, random);
        const int expected = quickest_run(level, 24);
        CAPTURE(seed);
        ++outcomes[expected == none ? 0 : 1];
        if (expected == none) {
            const std::string error = test::error_of([&] { solve(level); });
            REQUIRE((error.starts_with("no run: the way is shut at") || test::has(error, "unreachable")));
            continue;
        }
        const Level solved = solve(level);
        REQUIRE(metric(solved, "ticks") == expected);
        REQUIRE(check_level(solved).reason == "sound");
    }
    CHECK(std::min(outcomes[0], outcomes[1]) > 200);
}

TEST_CASE("solve gives a run that replays through every kind of lock") {
    int solved = 0;
    for (int seed = 0; seed < 3000; ++seed) {
        Random random(seed);
        Level level = test::random_puzzle(random, 3, 2);
        if (!check_level(level).is_sound() || !test::play_every_way(level).wins_with_objectives) continue;
        const double x = random.below(3) * 3 + 1;
        level.observers.push_back({0, ObserverType::camera, "", 0, 3, 20, {{0, x, 4, 0}, {16, x, 4, 360}}});
        CAPTURE(seed);
        const std::string error = test::error_of([&] { level = solve(level); });
        REQUIRE((level.run || test::has(error, "by camera 0")));
        REQUIRE(check_level(level).reason == "sound");
        solved += level.run ? 1 : 0;
    }
    CHECK(solved > 300);
}

TEST_CASE("solve works the switch of a camera that shuts the way, and names the camera if there is none") {
    const std::vector<std::string> rows = {"#########", "#.@....!#", "####.####", "#########"};
    const std::string camera =
        R"("observers": [{"id": 4, "type": "camera", "floor": 0, "range": 3, "fov": 30, "route": [[0, 4, 2, 270]])";
    CHECK(test::error_of([&] { solve(level_from(rows, camera + "}]")); }) ==
          "no run: the way is shut at [4,1,0] by camera 4");
    CHECK(
        solve(level_from(
                  rows,
                  camera + R"(, "disabled_by": "box"}], "items": [{"kind": "switch", "name": "box", "at": [1,1,0]}])"))
            .run->steps == "WxEEEEEE");
}

TEST_CASE("a timed switch is worked only once the way to its lock will be clear") {
    const Level level = solve(level_from({"##########", "#@....+.!#", "####.#####", "##########"}, R"(
        "items": [{"kind": "switch", "name": "t", "at": [2,1,0]}],
        "locks": [{"kind": "timed", "switch": "t", "ticks": 4, "cells": [[6,1,0]], "from": [5,1,0]}],
        "observers": [{"type": "camera", "floor": 0, "range": 3, "fov": 30, "route": [[0,4,2,270], [9,4,2,270], [10,4,2,90], [12,4,2,270]]}])"));
    CHECK(level.run->steps == "E......xEEEEEE");
}

TEST_CASE("solve does not hide behind an open door on the way to a timed lock") {
    const auto level_with = [](const std::string& niche) {
        return level_from({"#############", "#@........+!#", niche, "#####.#######", "#############"}, R"(
            "items": [{"kind": "switch", "name": "t", "at": [2,1,0]}, {"kind": "objective", "at": [5,3,0]}],
            "locks": [{"kind": "door", "cells": [[5,2,0]], "from": [5,1,0]},
                      {"kind": "timed", "switch": "t", "ticks": 40, "cells": [[10,1,0]], "from": [9,1,0]}],
            "observers": [{"type": "guard", "floor": 0, "range": 1.2, "fov": 360,
                           "route": [[0,9,1,0], [20,9,1,0], [32,3,1,0], [40,3,1,0], [52,9,1,0]]}])");
    };
    CHECK_HAS(test::error_of([&] { solve(level_with("#####+#######")); }), "no run");
    CHECK(check_level(solve(level_with("#####+#:#####"))).is_sound());
}

TEST_CASE("a generated dash goes the long way round where doors that stand open would be shorter") {
    const Rules rules = Rules::parse(R"({"method": "grammar", "start": {
        "rooms": [{"id": "in", "type": "start"}, {"id": "timer", "items": [{"kind": "switch", "name": "t"}]}, {"id": "far"},
                  {"id": "farther"}, {"id": "gate", "items": [{"kind": "key", "name": "k"}]},
                  {"id": "loot", "items": [{"kind": "objective"}]}, {"id": "out", "type": "goal"}],
        "passages": [{"from": "in", "to": "timer", "lock": {"kind": "door"}}, {"from": "timer", "to": "far"},
                     {"from": "far", "to": "farther"}, {"from": "farther", "to": "gate"},
                     {"from": "gate", "to": "in", "lock": {"kind": "asymmetric"}},
                     {"from": "in", "to": "loot", "lock": {"kind": "door", "needs": ["k"]}},
                     {"from": "gate", "to": "out", "lock": {"kind": "timed", "switch": "t"}}]}})");
    for (int seed = 1; seed <= 10; ++seed) {
        const Level level = generate(rules, cat(seed));
        CHECK(check_level(level).reason == "sound");
        CHECK(check_level(guard(level, rules, "1")).reason == "sound");
    }
}

TEST_CASE("check replays a run and names its first fault") {
    const auto verdict = [](const std::string& steps, const std::string& route = "[0,4,2,270], [4,4,2,630]") {
        return check_level(level_from({"#########", "#@...+.!#", "#.##.####", "#########"},
                                      R"(
            "items": [{"kind": "key", "name": "k", "at": [2,1,0]}, {"kind": "objective", "at": [6,1,0]}],
            "hazards": [{"type": "pit", "at": [1,2,0]}],
            "locks": [{"kind": "door", "needs": ["k"], "cells": [[5,1,0]], "from": [4,1,0]}],
            "observers": [{"type": "guard", "floor": 0, "range": 3, "fov": 30, "route": [)" +
                                          route + R"(]}], "run": {"steps": ")" + steps + "\"}"))
            .reason;
    };
    CHECK(verdict("Ex.EEEExE") == "sound");
    CHECK(verdict("ExEEEExE") == "the run fails at tick 4 on [4,1,0]: guard 0 sees the player");
    CHECK_HAS(verdict("E..EEEExE"), "the door at [5,1,0] is shut");
    CHECK_HAS(verdict("Ex.EEEEE"), "misses the objective");
    CHECK_HAS(verdict("Ex.EEEEx"), "not on the goal");
    CHECK_HAS(verdict("S"), "hazard");
    CHECK_HAS(verdict("N"), "no way N");
    CHECK_HAS(verdict("U"), "no way U");
    CHECK_HAS(verdict("x"), "nothing to take");
    CHECK_HAS(verdict("", "[0,4,2,0], [4,4,2,90]"), "does not repeat the first pose");
    CHECK_HAS(verdict("", "[0,4,2,0], [4,1,2,0], [8,4,2,0]"), "is in a wall or a lock");
    CHECK_HAS(verdict("", "[0,4,1,0], [1,1,1,0], [8,4,1,0]"), "more than two cells a tick");
}

TEST_CASE("harder levels are more watched, and no adjustment blinds or removes an observer") {
    for (const char* set : {"stealth", "classic", "bank"}) {
        double before = 0;
        for (const char* difficulty : {"easy", "normal", "hard"}) {
            const Rules rules = Rules::load(set, {{cat("security.difficulty=", difficulty), "security.guards.range=7",
                                                   "security.cameras.range=7"}});
            double watched = 0;
            for (int seed = 1; seed <= 25; ++seed) {
                const Level level = generate(rules, cat(seed));
                CAPTURE(set, difficulty, seed);
                REQUIRE((level.run && check_level(level).is_sound()));
                REQUIRE(all_of(level.observers, [](const Observer& observer) {
                    return observer.range >= 3.5 && 3072 % Track(observer).period() == 0;
                }));
                for (const Room& room : level.rooms) {
                    const auto is_in = [&](Point at, int floor) { return floor == room.floor && inside(at, room.box); };
                    const auto films = [&](const Observer& each) {
                        return each.type == ObserverType::camera &&
                               is_in(nearest_cell(Track(each).at(0).at), each.floor);
                    };
                    const auto lies = [&](const Hazard& each) { return is_in(point_of(each.at), each.at.floor); };
                    REQUIRE(
                        (!holds(room.tags, "danger") || any_of(level.observers, films) || any_of(level.hazards, lies)));
                }
                watched += level.metric("watched").value_or(0);
            }
            CHECK(watched > std::exchange(before, watched));
        }
    }
}

TEST_CASE("on normal, guards matter and the run seldom waits") {
    const Rules rules = Rules::load("stealth");
    std::map<std::string, double> sum;
    std::set<std::string> duties_seen;
    int crossing = 0;
    for (int seed = 1; seed <= 100; ++seed) {
        const Level level = generate(rules, cat(seed));
        for (const auto& [name, value] : level.metrics) sum[name] += value;
        for (const Observer& observer : level.observers) {
            duties_seen.insert(observer.duty);
            const auto room_of = [](const Keyframe& frame) {
                return std::pair(static_cast<int>(frame.x) / 15, static_cast<int>(frame.y) / 15);
            };
            crossing += any_of(observer.route,
                               [&](const Keyframe& frame) { return room_of(frame) != room_of(observer.route[0]); })
                            ? 1
                            : 0;
        }
    }
    CHECK(sum["watched"] >= 30);
    CHECK(sum["exposed"] >= 95);
    CHECK(3 * sum["waits"] < sum["ticks"]);
    CHECK(duties_seen == std::set<std::string>{"", "key", "patrol", "preoccupied", "roam", "stand"});
    CHECK(crossing > 100);
}

TEST_CASE("a bound on a stealth metric retries only the observers") {
    const Level free = generate(Rules::load("stealth"), "3");
    const Level bound =
        generate(Rules::load("stealth", {{cat("require.waits=[", metric(free, "waits") + 10, ",null]")}}), "3");
    CHECK(metric(bound, "waits") >= metric(free, "waits") + 10);
    CHECK(bound.fingerprint[2].hash == free.fingerprint[2].hash);
    CHECK_HAS(test::error_of([] {
                  generate(Rules::load("stealth", {{"require.guards=99", "attempts=3"}}), "3");
              }),
              "wants guards to be exactly 99");
}

TEST_CASE("guard posts exactly what is asked for, on a map or on a level with locks") {
    const Rules rules = Rules::load("stealth");
    for (int seed = 1; seed <= 20; ++seed) {
        const Level map =
            seed % 2 == 0 ? warehouse() : generate(Rules::load(seed % 4 == 1 ? "dungeon" : "stealth"), cat(seed));
        const Level level = guard(map, rules, cat(seed), {8, 4});
        CAPTURE(seed);
        CHECK((count(level.observers) == 12 && metric(level, "guards") == 8 && level.run));
        CHECK(check_level(level).reason == "sound");
    }
}

TEST_CASE("the paper's measures follow from the observers") {
    const Rules rules = Rules::load("stealth");
    const Level empty = solve(warehouse(), {10});
    CHECK((empty.metric("rrt_success") == 1 && empty.metric("rrt_risk") == 0 && empty.metric("delay") == 0 &&
           empty.metric("coverage") == 0));
    const Level crowded = solve(guard(warehouse(), rules, "1", {24, 8}), {20});
    CHECK((crowded.metric("rrt_success") < 1 && crowded.metric("risk") > 0 && crowded.metric("coverage") > 0));
    // The guard is two, one and two cells away at the run's three ticks: (1/8 + 1 + 1/8) / 2.
    const Level passed = solve(
        level_from({"@.!", "#.#"},
                   R"("observers": [{"type": "guard", "floor": 0, "range": 3, "fov": 30, "route": [[0,1,1,90]]}])"),
        {1});
    CHECK(passed.metric("risk") == 0.625);
}
