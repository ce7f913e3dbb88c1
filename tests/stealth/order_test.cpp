#include "level/sight.hpp"
#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "skulk/stealth.hpp"
#include "stealth/order/every_order.hpp"
#include "stealth/order/shortest_order.hpp"
#include "stealth/replay.hpp"
#include "stealth/run/run.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::level_from;

namespace {

constexpr long long ample_budget = 10'000'000;

bool replays(Level level, const std::string& steps) {
    level.run = Run{steps};
    return !stealth::find_bad_run(level);
}

// A camera that never looks away from its own cell, on floor that holds nothing else.
std::optional<Observer> camera_on_bare_floor(const Level& level, Random& random) {
    const int x = random.below(level.width);
    const Cell cell{x, random.below(level.height), 0};
    const bool is_bare = level.at(cell) == terrain::floor && cell != level.start && cell != level.goal &&
                         !any_of(level.items, [&](const Item& item) { return item.at == cell; });
    if (!is_bare) return std::nullopt;
    return Observer{count(level.observers), ObserverType::camera, "", 0, 0, 0, {{0, 1.0 * cell.x, 1.0 * cell.y, 0}}};
}

}  // namespace

TEST_CASE("the search of every order finds a run just where some order of play wins") {
    std::array<int, 2> outcomes{};
    for (int seed = 0; seed < 2500; ++seed) {
        Random random(seed);
        Level level = test::random_puzzle(random, 3, 2);
        if (check_level(level).kind == Verdict::Kind::faulty) continue;
        // To the oracle, a cell that is always seen is a wall.
        Level walled = level;
        if (const auto camera = camera_on_bare_floor(level, random)) {
            level.observers.push_back(*camera);
            terrain::at(walled, on_floor(nearest_cell(Track(*camera).at(0).at), 0)) = terrain::wall;
        }
        const stealth::EveryOrderResult result = stealth::try_every_order(level, {}, ample_budget);
        CAPTURE(seed);
        REQUIRE(result.steps.has_value() == test::play_every_way(walled).wins_with_objectives);
        REQUIRE((result.steps ? replays(level, *result.steps) : result.is_proved));
        ++outcomes[result.steps ? 1 : 0];
    }
    CHECK(std::min(outcomes[0], outcomes[1]) > 400);
}

TEST_CASE("the shortest order, walked by any route, is as quick as the best of every order") {
    int compared = 0;
    for (int seed = 0; seed < 2500; ++seed) {
        Random random(seed);
        Level level = test::random_puzzle(random, 3, 3);
        test::add_required_objectives(level, random);
        if (check_level(level).kind == Verdict::Kind::faulty) continue;
        const auto order = stealth::shortest_order(level);
        if (!order) continue;
        CAPTURE(seed);
        const stealth::Itinerary plan = stealth::open_itinerary_of(level, *order);
        const int best = count(stealth::try_every_order(level, {}, ample_budget).steps.value_or(""));
        // The order never steps into a lock only to back out, which can save a little with these two kinds.
        const bool has_trick = any_of(level.locks, [](const Lock& lock) {
            return lock.kind == LockKind::timed || lock.kind == LockKind::asymmetric;
        });
        REQUIRE((has_trick ? plan.ticks() >= best : plan.ticks() == best));
        // A turning camera makes the flood choose among the routes, through locks of every kind.
        const double x = random.below(3) * 3 + 1;
        level.observers.push_back({0, ObserverType::camera, "", 0, 3, 20, {{0, x, 4, 0}, {16, x, 4, 360}}});
        const stealth::RunResult result = stealth::find_run(level, plan, stealth::VisionTable(level));
        REQUIRE((!result.steps || replays(level, *result.steps)));
        compared += result.steps ? 1 : 0;
    }
    CHECK(compared > 300);
}

TEST_CASE("solve spends its one key on the door that nobody watches") {
    for (const char* watched : {"[0,5,1,0]", "[0,5,3,0]"}) {
        const Level level =
            level_from({"#########", "#...+...#", "#@.##..!#", "#...+...#", "#########"}, cat(R"(
            "items": [{"kind": "key", "name": "k", "consumed": true, "at": [2,2,0]}],
            "locks": [{"kind": "door", "needs": ["k"], "cells": [[4,1,0]], "from": [3,1,0]},
                      {"kind": "door", "needs": ["k"], "cells": [[4,3,0]], "from": [3,3,0]}],
            "observers": [{"type": "camera", "floor": 0, "range": 1, "fov": 10, "route": [)",
                                                                                              watched, "]}]"));
        CHECK(check_level(solve(level)).reason == "sound");
    }
}

TEST_CASE("solve says undecided, and not no run, when its budget runs out") {
    // Only the switch that disarms the trap leads round the camera, and no quick search tries that.
    const Level level = level_from({"#########", "#.@....!#", "#.#####.#", "#.......#", "#########"}, R"(
        "items": [{"kind": "switch", "name": "s", "at": [1,1,0]}], "hazards": [{"type": "pit", "at": [4,3,0], "disabled_by": "s"}],
        "observers": [{"type": "camera", "floor": 0, "range": 1, "fov": 10, "route": [[0,4,1,0]]}])");
    CHECK(solve(level).run->steps == "WxSSEEEEEENN");
    CHECK(test::error_of([&] { solve(level, {.budget = 50}); }) ==
          "undecided: no run within the budget of the search; the way is shut at [4,1,0] by camera 0");
}

TEST_CASE("random searches walk round cameras that see nothing but their own cells") {
    std::vector<std::string> rows(9, std::string(40, '.'));
    rows[4].front() = '@';
    rows[4].back() = '!';
    Level level = level_from(rows);
    for (int x = 3; x < 38; x += 4)
        level.observers.push_back({x, ObserverType::camera, "", 0, 1, 1, {{0, 1.0 * x, 4, 0}}});
    CHECK(solve(level, {40}).metric("rrt_success") == 1);
}
