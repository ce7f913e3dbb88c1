#include <cmath>
#include <map>
#include <set>

#include "base/random.hpp"
#include "level/rooms.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "skulk/stealth.hpp"
#include "support/fair_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::metric;

namespace {

Cell post_of(const Observer& observer) { return on_floor(nearest_cell(Track(observer).at(0).at), observer.floor); }

int room_holding(const Level& level, Cell cell) {
    return index_where(level.rooms,
                       [&](const Room& room) { return room.floor == cell.floor && is_in_room(point_of(cell), room); });
}

// Twice the area that a route goes round, which is 0 for one that only goes there and back.
double area_within(const Observer& observer) {
    double area = 0;
    for (int i = 1; i < count(observer.route); ++i)
        area += observer.route[i - 1].x * observer.route[i].y - observer.route[i - 1].y * observer.route[i].x;
    return std::abs(area);
}

// Whether a way from out of doors into the house has a lock that needs something, or someone who watches its steps.
bool has_something_to_get_past(const Level& level, const Passage& passage) {
    const auto bars_it = [&](const Lock& lock) {
        return lock.passage == passage.id && (!lock.needs.empty() || lock.kind == LockKind::asymmetric);
    };
    return any_of(level.locks, bars_it) || any_of(passage.doors, [&](Cell door) {
               return any_of(compass, [&](Side side) { return test::is_ever_watched(level, beside(door, side)); });
           });
}

Level open_depot() { return read_map(test::source_file("examples/depot.txt")); }

// Whether a shortest walk is seen that steps east first with this chance, and begins at a random tick.
bool is_blind_walk_seen(const Level& level, int east_first, Random& random) {
    int tick = random.below(3072);
    for (Cell here = level.start; here != level.goal; ++tick) {
        const bool goes_east = here.y == level.goal.y || (here.x < level.goal.x && random.chance(east_first));
        here = beside(here, goes_east ? east : north);
        if (any_of(level.observers,
                   [&](const Observer& each) { return sees(level, each, Track(each).at_tick(tick), here); }))
            return true;
    }
    return false;
}

}  // namespace

TEST_CASE("every set of edition 2 is fair in real time, at the margin of its difficulty") {
    const auto [difficulty, margin, distance] =
        GENERATE(std::tuple("easy", 3.0, 1.5), std::tuple("normal", 2.0, 1.5), std::tuple("hard", 1.0, 1.0));
    for (const char* set : {"mansion", "museum", "office", "prison", "bank@2", "stealth@2", "compound@2"}) {
        const Rules rules = Rules::load(set, {{cat("security.difficulty=", difficulty)}});
        for (int seed = 1; seed <= 6; ++seed) {
            const Level level = generate(rules, cat(seed));
            CAPTURE(set, difficulty, seed);
            REQUIRE((level.metric("margin") == margin && level.metric("distance") == distance));
            REQUIRE(check_level(level).reason == "sound");
            if (seed == 1) REQUIRE(test::unfairness_of(level, {margin, distance, 5}) == "");
        }
    }
}

TEST_CASE("a mansion's observers defend it, and belong there") {
    const Rules rules = Rules::load("mansion");
    std::map<std::string, double> sum;
    for (int seed = 1; seed <= 40; ++seed) {
        const Level level = generate(rules, cat(seed));
        CAPTURE(seed);
        for (const auto& [name, value] : level.metrics) sum[name] += value;
        for (const Passage& passage : level.passages) {
            const auto is_grounds = [&](int room) {
                return level.rooms[room].type == "garden" || level.rooms[room].type == "forecourt";
            };
            const bool leads_in = (is_grounds(passage.from) && !level.rooms[passage.to].outdoor) ||
                                  (is_grounds(passage.to) && !level.rooms[passage.from].outdoor);
            sum["ways"] += leads_in ? 1 : 0;
            REQUIRE((!leads_in || has_something_to_get_past(level, passage)));
        }
        for (const Item& item : level.items)
            sum["prizes seen"] += item.required && test::is_ever_watched(level, item.at) ? 1 : 0;
        for (const Observer& observer : level.observers) {
            const Cell post = post_of(observer);
            const bool is_by_wall =
                any_of(compass, [&](Side side) { return level.at(beside(post, side)) == terrain::wall; });
            REQUIRE((observer.type == ObserverType::guard || is_by_wall));
            REQUIRE(observer.range == (observer.duty == "preoccupied" ? 3 : 6));
            std::set<int> rooms;
            for (const Keyframe& frame : observer.route)
                rooms.insert(room_holding(
                    level, on_floor(nearest_cell({to_fixed(frame.x), to_fixed(frame.y)}), observer.floor)));
            rooms.erase(none);
            sum["loops through rooms"] += area_within(observer) > 0 && count(rooms) >= 3 ? 1 : 0;
            sum["rounds of the house"] += area_within(observer) > 1200 ? 1 : 0;
            sum[observer.duty] += 1;
        }
    }
    CHECK(sum["watched"] >= 40 * 0.35);
    CHECK(sum["waits"] < 0.4 * sum["ticks"]);
    CHECK(sum["exposed"] >= 38);
    CHECK(sum["ways"] >= 80);
    CHECK(sum["prizes seen"] >= 32);
    CHECK(sum["loops through rooms"] >= 10);
    CHECK(sum["rounds of the house"] >= 3);
    CHECK(std::min(sum["stand"], sum["key"]) >= 10);
}

TEST_CASE("guards stop at what the rules name") {
    const auto looks_at_windows = [](const std::string& stops) {
        const Rules rules = Rules::load("mansion", {{"security.patrol.stops=" + stops}});
        int looks = 0;
        for (int seed = 1; seed <= 12; ++seed) {
            const Level level = generate(rules, cat(seed));
            for (const Observer& guard : level.observers) {
                for (int i = 1; i < count(guard.route) && guard.duty == "roam"; ++i) {
                    const Keyframe& frame = guard.route[i];
                    const Pose pose = Track(guard).at(to_fixed(frame.tick));
                    const Point ahead = around.at((floor_div(pose.facing, 45 * fixed_one) % 8 + 10) % 8);
                    const Cell here = on_floor(nearest_cell(pose.at), guard.floor);
                    const bool is_still = Track(guard).at(to_fixed(frame.tick - 3)) == pose;
                    const bool faces_one =
                        level.at(here + ahead) == terrain::window || level.at(here + ahead * 2) == terrain::window;
                    looks += is_still && faces_one && level.at(here) == terrain::floor ? 1 : 0;
                }
            }
        }
        return looks;
    };
    CHECK(looks_at_windows("window") > 2 * looks_at_windows("[]") + 3);
}

TEST_CASE("the delay of a fair level is that of its quickest run by any route") {
    for (const char* set : {"mansion", "stealth@2"}) {
        for (int seed = 1; seed <= 10; ++seed) {
            const Level level = generate(Rules::load(set), cat(seed));
            Level unguarded = level;
            unguarded.observers.clear();
            CAPTURE(set, seed);
            CHECK(metric(solve(level), "ticks") == metric(level, "ticks"));
            CHECK(metric(solve(unguarded), "ticks") == metric(level, "ticks") - metric(level, "delay"));
        }
    }
}

TEST_CASE("guards on an open map see most blind walks of every shape, and go round its obstacles") {
    Level yard = terrain::one_floor(44, 30, std::string(44 * 30, '.'));
    yard.start = {1, 28, 0};
    yard.goal = {42, 1, 0};
    const Rules rules = Rules::load("stealth@2");
    Random random(1);
    int safest = 0;
    int tours = 0;
    for (int seed = 1; seed <= 5; ++seed) {
        const Level level = guard(yard, rules, cat(seed), {8, 0});
        REQUIRE(test::unfairness_of(level, {2, 1.5, 5}) == "");
        CHECK((metric(level, "delay") > 0 && to_json(level).find(R"("version":1)") != std::string::npos));
        int least = 20;
        for (const int east_first : {0, 250, 500, 750, 1000})
            least = std::min(
                least, count_if(numbers_below(20), [&](int) { return is_blind_walk_seen(level, east_first, random); }));
        safest += least;
        tours += count_if(guard(open_depot(), rules, cat(seed), {6, 0}).observers,
                          [](const Observer& each) { return area_within(each) > 40; });
    }
    CHECK(safest >= 75);
    CHECK(tours >= 5);
}

TEST_CASE("no observer enters or sees into a room that is kept out") {
    for (const auto& [set, name] :
         {std::pair("mansion", "bedroom"), std::pair("stealth", "danger"), std::pair("compound@2", "goal")}) {
        int cells = 0;
        for (int seed = 1; seed <= 5; ++seed) {
            const Level level = generate(Rules::load(set, {{cat("security.keep_out=", name)}}), cat(seed));
            CAPTURE(set, seed);
            REQUIRE((metric(level, "guards") > 4 && check_level(level).is_sound()));
            for (const Room& room : level.rooms) {
                if (room.type != name && !holds(room.tags, name)) continue;
                each_in(room.box, [&](Point at) {
                    const Cell cell = on_floor(at, room.floor);
                    if (!is_in_room(at, room) || !terrain::walkable(level.at(cell))) return;
                    ++cells;
                    REQUIRE(!any_of(level.observers, [&](const Observer& each) {
                        return each.floor == cell.floor && ever_sees(level, each, cell);
                    }));
                });
            }
        }
        CHECK(cells > 100);
    }
    CHECK_HAS(test::error_of([] { generate(Rules::load("mansion", {{"security.keep_out=bedrom"}}), "1"); }),
              R"(names "bedrom", which is no room's tag or type; did you mean "bedroom"?)");
}

TEST_CASE("the curve says at which depths the guards are") {
    const auto mean_depth = [](const std::string& curve) {
        const Rules rules = Rules::load("stealth@2", {{"security.curve=" + curve, "security.guards.per_room=1"}});
        double sum = 0;
        int guards = 0;
        for (int seed = 1; seed <= 12; ++seed) {
            const Level level = generate(rules, cat(seed));
            const std::vector<int> depths = depths_from(room_holding(level, level.start), level);
            for (const Observer& observer : level.observers) {
                const int room = room_holding(level, post_of(observer));
                if (room == none || observer.type != ObserverType::guard) continue;
                sum += 1.0 * depths[room] / *std::max_element(depths.begin(), depths.end());
                ++guards;
            }
        }
        return sum / guards;
    };
    const double even = mean_depth("[1]");
    CHECK(mean_depth("[0,0,1]") > even + 0.1);
    CHECK(mean_depth("[1,0,0]") < even - 0.1);
}

TEST_CASE("each type of guard has its own senses, speed and properties") {
    const Rules rules =
        Rules::parse(R"({"extends": "stealth@2", "security": {"guards": {"duties": {"preoccupied": 0}, "types": {
        "dog": {"weight": 3, "range": 4, "fov": 160, "speed": 1, "properties": {"hp": 20}}, "old": {"speed": 0.25}, "ghost": {"weight": 0}}}}})");
    std::map<std::string, int> guards;
    std::map<std::string, double> fastest;
    for (int seed = 1; seed <= 10; ++seed) {
        const Level level = read_level(to_json(generate(rules, cat(seed))));
        REQUIRE(check_level(level).reason == "sound");
        for (const Observer& each : level.observers) {
            if (each.type == ObserverType::camera || each.duty == "preoccupied") continue;
            ++guards[each.guard_type];
            CHECK(std::tuple(each.range, each.fov, each.properties) ==
                  (each.guard_type == "dog" ? std::tuple(4.0, 160.0, std::string(R"({"hp": 20})"))
                                            : std::tuple(6.0, 90.0, std::string())));
            for (int i = 1; i < count(each.route); ++i) {
                const Keyframe& a = each.route[i - 1];
                const Keyframe& b = each.route[i];
                fastest[each.guard_type] =
                    std::max(fastest[each.guard_type], std::hypot(b.x - a.x, b.y - a.y) / (b.tick - a.tick));
            }
        }
    }
    CHECK(fastest == std::map<std::string, double>{{"dog", 1}, {"old", 0.25}});
    CHECK((guards["dog"] > 2 * guards["old"] && guards["old"] > 10));
}

TEST_CASE("guard keeps a level's switches, seed, rules and own fields, and works its metrics out again") {
    Level level = generate(Rules::load("stealth"), "7");
    level.run->extras.push_back({"by", R"("me")"});
    const auto switches_of = [](const Level& each) {
        std::multiset<std::pair<std::string, int>> switches;
        for (const Observer& observer : each.observers) {
            if (!observer.disabled_by.empty())
                switches.emplace(observer.disabled_by, room_holding(each, post_of(observer)));
        }
        return switches;
    };
    const Level guarded = guard(level, Rules::load("stealth@2"), "3", {13, 8});
    CHECK((switches_of(guarded) == switches_of(level) && count(switches_of(level)) == 4));
    CHECK((guarded.seed == "7" && guarded.rules && count(guarded.run->extras) == 1 && count(guarded.observers) == 21));
    CHECK_HAS(to_json(guarded), R"("guarded":{"seed": "3", "rules": "stealth", "edition": 2, "overrides": []})");
    level.goal = after_step(level.start, level.run->steps[0]);
    const Level moved = guard(level, Rules::load("stealth@2"), "3");
    CHECK((metric(level, "goal_distance") > 0 && metric(level, "keyless") == 0));
    CHECK((metric(moved, "goal_distance") == 0 && metric(moved, "goal_gap") == 0 && metric(moved, "keyless") == 1));
    CHECK(!guard(guarded, Rules::load("stealth"), "3").metric("margin"));
}

TEST_CASE("observers who leave no way past are refused") {
    const Rules rules =
        Rules::load("mansion", {{"security.guards.per_room=4", "security.guards.range=30", "security.guards.fov=360"}});
    CHECK_HAS(test::error_of([&] { generate(rules, "1"); }), "the way is shut wherever one more guard is posted");
}
