#include <map>

#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "skulk/stealth.hpp"
#include "stealth/run/run.hpp"
#include "support/fair_oracle.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::level_from;
using test::metric;

namespace {

// Two floors of strewn terrain, half in the dark, with the start on one and the goal on the other. Observers walk at
// any angle and speed, and their keyframes need not fall on whole ticks. Their periods divide 24.
Level strewn_house(Random& random, int width) {
    Level level;
    level.width = width;
    level.height = 7;
    for (int floor = 0; floor < 2; ++floor) {
        Floor& each = level.floors.emplace_back(Floor{"", floor});
        for (int i = 0; i < level.width * level.height; ++i) {
            each.cells += "................###%:*+|-"[random.below(25)];
            each.lit += random.coin() ? '1' : '0';
        }
        level.lights.push_back({floor, "moon", {0, 0, floor}, 100});
    }
    level.start = {0, random.below(7), 0};
    level.goal = {0, random.below(7), 1};
    for (int floor = 0; floor < 2; ++floor) {
        Observer observer{floor, random.chance(250) ? ObserverType::camera : ObserverType::guard, "", floor,
                          2 + random.below(40) / 10.0};
        observer.fov = random.between(20, 200);
        observer.dark_range = random.below(30) / 10.0;
        const Point at{width - random.between(3, 5), random.between(0, 4)};
        each_in({at.x, at.y, 3, 3},
                [&](Point each) { terrain::at(level, on_floor(each, floor)) = "....*"[random.below(5)]; });
        const bool walks = observer.type == ObserverType::guard;
        const double period = random.pick(std::array{8, 12, 24});
        const double facing = random.below(360);
        const double x = at.x + (walks ? random.below(9) / 4.0 : 0);
        const double y = at.y + (walks ? random.below(21) / 10.0 : 0);
        const double turn = facing + random.between(-200, 200);
        observer.route = {{0, 1.0 * at.x, 1.0 * at.y, facing},
                          {period / 2 + random.below(4) / 3.0, x, y, turn},
                          {period, 1.0 * at.x, 1.0 * at.y, facing + 360 * random.between(-1, 1)}};
        level.observers.push_back(observer);
    }
    terrain::at(level, level.start) = terrain::at(level, level.goal) = terrain::floor;
    const int row = random.below(7);
    for (int floor = 0; floor < 2; ++floor)
        terrain::at(level, {width - 1, row, floor}) = floor == 0 ? terrain::stairs_up : terrain::stairs_down;
    return level;
}

test::Fairness random_fairness(Random& random, int samples) {
    const double margin = random.below(5) / 2.0;
    return {margin, random.below(4) / 2.0, samples};
}

FairPlay fixed(test::Fairness fair) { return {to_fixed(fair.margin), to_fixed(fair.distance)}; }

// A corridor with a niche at [4,2] from which a guard looks north for the first two of every twelve ticks.
Level glanced_corridor(const std::string& steps) {
    return level_from({"#########", "#@.....!#", "####.####", "####.####", "#########"}, R"(
        "observers": [{"id": 3, "type": "guard", "floor": 0, "range": 3, "fov": 20,
                       "route": [[0,4,3,270], [2,4,3,270], [2.1,4,3,90], [11.9,4,3,90], [12,4,3,270]]}],
        "run": {"steps": ")" + steps + "\"}");
}

}  // namespace

TEST_CASE("a step between cells that the fair table calls safe is never caught, however finely time is sampled") {
    std::array<int, 2> steps{};  // those that the plain check catches, and those that only the table forbids
    for (int seed = 0; seed < 150; ++seed) {
        Random random(seed);
        const Level level = strewn_house(random, seed % 10 == 0 ? 67 : 10);
        const test::Fairness fair = random_fairness(random, 7);
        const stealth::VisionTable table(level, fixed(fair));
        for (int i = 0; i < 400; ++i) {
            const int observer = random.below(2);
            const int tick = random.below(30);
            const int x = level.width - random.between(1, 10);
            const Cell from{x, random.below(7), observer};
            const Cell to = after_step(from, "NESW."[random.below(5)]);
            if (!terrain::walkable(level.at(from)) || !terrain::walkable(level.at(to))) continue;
            const bool is_forbidden = table[observer].sees(from, tick) || table[observer].sees(to, tick + 1);
            const bool is_caught = test::is_caught_stepping(level, level.observers[observer], from, to, tick, fair);
            CAPTURE(seed, i);
            REQUIRE((is_forbidden || !is_caught));
            if (is_forbidden) ++steps[is_caught ? 0 : 1];
        }
    }
    // The table may be careful, but about half of what it forbids is a real danger even among these pillars.
    CHECK(steps[0] > 5000);
    CHECK(5 * steps[0] > 4 * steps[1]);
}

TEST_CASE("the fair search agrees with a plain one that samples time finely, on two floors and in the dark") {
    std::map<std::string, int> outcomes;
    for (int seed = 0; seed < 350; ++seed) {
        Random random(seed);
        Level level = strewn_house(random, 11);
        const test::Fairness fair = random_fairness(random, 8);
        if (!check_level(level).is_sound()) continue;
        CAPTURE(seed);
        const int expected = test::quickest_fair_run(level, fair, 24);
        const stealth::VisionTable table(level, fixed(fair));
        const stealth::RunResult fast = stealth::find_run(level, stealth::open_itinerary_of(level, {}), table);
        if (fast.steps) {
            level.run = Run{*fast.steps};
            REQUIRE(!test::has(test::unfairness_of(level, fair), "catches"));
            REQUIRE((expected != none && expected <= count(*fast.steps)));
        }
        const std::string error =
            test::error_of([&] { level = solve(level, {.margin = fair.margin, .distance = fair.distance}); });
        if (test::has(error, "sees the start")) continue;
        if (error == "no error") {
            REQUIRE(test::unfairness_of(level, {fair.margin, fair.distance, 4}).empty());
            REQUIRE(check_level(level).reason == "sound");
        } else {
            REQUIRE(error.starts_with("no run: "));
            REQUIRE(!fast.steps);
            REQUIRE(test::quickest_fair_run(level, {fair.margin, fair.distance, 8, false}, 24) == none);
        }
        ++outcomes[cat(expected == none ? "shut" : "open", fast.steps            ? " fast"
                                                           : error == "no error" ? " solved"
                                                                                 : " refused")];
    }
    CHECK(outcomes["open fast"] > 50);
    CHECK(outcomes["shut refused"] > 15);
    CHECK(outcomes["open solved"] > 5);
}

TEST_CASE("check names the first moment that is not fair, and explains the tightest") {
    const auto verdict = [](const std::string& steps, CheckOptions options) {
        return check_level(glanced_corridor(steps), options);
    };
    CHECK(verdict("EEEEEE", {}).reason == "sound");
    CHECK(verdict("EEEEEE", {.margin = 0.5}).reason == "sound");
    CHECK(verdict("EEEEEE", {.margin = 1}).reason ==
          "the run is not fair at tick 2.75 on [4,1,0]: guard 3 sees a player who is 0.75 ticks early");
    CHECK(verdict("...EEEEEE", {.margin = 3, .distance = 2}).reason == "sound");
    CHECK_HAS(verdict("...EEEEEE", {.distance = 2.5}).reason,
              "guard 3 is only 2.06 cells from a player who moves smoothly");
    CHECK(verdict("......EEEEEE", {.walkthrough = true}).tightest ==
          std::vector<std::string>{
              "tightest moment: at tick 9.25 on [4,1,0], guard 3 sees a player who is 2.75 ticks late",
              "nearest guard: at tick 9 on [4,1,0], guard 3 is 2 cells away"});
    CHECK_HAS(test::error_of([&] { verdict("EEEEEE", {.margin = 21}); }), "the margin must be from 0 to 20 ticks");
}

TEST_CASE("a level is judged and solved by the margin and the distance that it states") {
    Level level = glanced_corridor("EEEEEE");
    level.metrics = {{"margin", 2}};
    CHECK(check_level(level).is_sound());
    level.metrics.push_back({"distance", 1});
    CHECK_HAS(check_level(level).reason, "not fair");
    CHECK(check_level(level, {.margin = 0}).is_sound());
    level = solve(level);
    CHECK((metric(level, "margin") == 2 && metric(level, "delay") > 0 && check_level(level).is_sound()));
    CHECK(test::error_of([&] { solve(level, {.margin = 6}); }).starts_with("no run: "));
}

TEST_CASE("no run is fair where the start is seen or guards walk through each other") {
    const auto with = [](const std::string& routes) {
        return level_from({"#########", "#@.....!#", "#.......#", "#.......#", "#########"},
                          R"("observers": [)" + routes + "]");
    };
    const std::string guard = R"({"type": "guard", "floor": 0, "range": 2, "fov": 10, "route": )";
    const Level glance = with(guard + "[[0,1,3,0], [1,1,3,360]]}");
    CHECK(check_level(glance).is_sound());
    CHECK(check_level(glance, {.margin = 0}).reason == "guard 0 sees the start at tick 0.75");
    CHECK_HAS(test::error_of([&] { solve(glance, {.margin = 0}); }), "no run can be fair: guard 0 sees the start");
    const Level crossing =
        with(guard + "[[0,3,3,90], [4,7,3,90], [8,3,3,90]]}," + guard + "[[0,7,3,90], [4,3,3,90], [8,7,3,90]]}");
    CHECK(check_level(crossing, {.margin = 0}).reason == "guards 0 and 1 walk through each other at tick 2 on [5,3,0]");
}

TEST_CASE("nobody sees along the seam between two cells of a wall") {
    const Level level = level_from({"@..!", "####", "...."}, R"("run": {"steps": "EEE"},
        "observers": [{"type": "guard", "floor": 0, "range": 5, "fov": 90, "route": [[0,1.5,2,270]]}])");
    CHECK(check_level(level, {.margin = 1, .distance = 3}).reason == "sound");
}
