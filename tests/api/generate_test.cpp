#include <map>
#include <set>

#include "base/hash.hpp"
#include "level/words.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::metric;

namespace {

Level checked(const Rules& rules, int seed, bool at_first_attempt = true) {
    std::string dropped;
    const auto note = [&](std::string_view text) { dropped += text.starts_with("attempt") ? text : ""; };
    Level level = generate(rules, cat(seed), {note});
    const Verdict verdict = check_level(level, {true});
    CAPTURE(seed, level.rules->name, level.rules->overrides);
    REQUIRE(verdict.reason == "sound");
    REQUIRE(verdict.walkthrough.back().starts_with("reach the goal"));
    if (at_first_attempt) REQUIRE(dropped == "");
    return level;
}

// The same for missions that differ only in how their rooms are numbered or placed.
std::uint64_t shape_of(const Level& level) {
    std::vector<std::uint64_t> labels(level.rooms.size());
    std::vector<int> lock_on(level.passages.size(), none);
    for (const Lock& lock : level.locks) lock_on[lock.passage.value_or(0)] = static_cast<int>(lock.kind);
    for (int round = 0; round < count(level.rooms); ++round) {
        std::vector<std::uint64_t> next = labels;
        for (const Passage& passage : level.passages) {
            next[passage.from] += Hash().numbers(labels[passage.to], lock_on[passage.id]).value();
            next[passage.to] += Hash().numbers(labels[passage.from], lock_on[passage.id]).value();
        }
        std::transform(next.begin(), next.end(), labels.begin(), mix);
    }
    return std::accumulate(labels.begin(), labels.end(), std::uint64_t{0});
}

}  // namespace

TEST_CASE("every built-in set makes sound levels that read back whole") {
    for (const BuiltInRules& set : built_in_rules()) {
        if (Rules::load(set.name).makes_arenas()) continue;
        const Rules rules = Rules::load(set.name);
        for (int seed = 1; seed <= 60; ++seed) {
            const Level level = checked(rules, seed, false);
            REQUIRE(to_json(read_level(to_json(level, {seed % 2 == 0}))) == to_json(level));
        }
    }
}

TEST_CASE("every example rule file makes sound levels") {
    const std::vector<std::string> paths = test::lines_of(test::Shell().run("ls \"$SOURCE\"/examples/*.json").out);
    REQUIRE(!paths.empty());
    for (const std::string& path : paths) {
        for (int seed = 1; seed <= 20; ++seed) checked(Rules::load(path), seed, false);
    }
}

TEST_CASE("any number of rooms is met by steering, not by luck") {
    for (const char* set : {"stealth", "dungeon"}) {
        for (int rooms = 5; rooms <= 500; rooms += rooms < 40 ? 1 : 115) {
            const Rules rules = Rules::load(set, {{cat("rooms=", rooms), "security=false"}});
            for (int seed = 1; seed <= 6; ++seed) {
                const Level level = checked(rules, seed);
                REQUIRE(count(level.rooms) == rooms);
                REQUIRE(metric(level, "keyless") == 0);
            }
        }
    }
}

TEST_CASE("any number of floors is met, from any start graph") {
    for (int floors = 1; floors <= 20; ++floors) {
        for (const char* start : {"two_floors", "line", "corner", "loop"}) {
            for (const int spare : {start[1] == 'w' ? 0 : 3, 4, 7, 60}) {
                const int rooms = std::max(5, floors + spare);
                const Level level = checked(Rules::load("stealth", {{cat("rooms=", rooms), cat("floors=", floors),
                                                                     cat("start=", start), "security=false"}}),
                                            floors + spare);
                std::set<int> used;
                for (const Room& room : level.rooms) used.insert(room.floor);
                REQUIRE((count(level.rooms) == rooms && count(level.floors) == floors && count(used) == floors));
            }
        }
    }
}

TEST_CASE("a set that needs a least size says so") {
    CHECK_HAS(test::error_of([] { Rules::load("bank", {{"rooms=10"}}); }),
              "these rules need at least 18 rooms on 2 floors");
    CHECK_HAS(test::error_of([] {
                  Rules::load("stealth", {{"rooms=5", "floors=9"}});
              }),
              "at least 9 rooms on 9 floors");
}

TEST_CASE("require is met, or names the bound and the nearest value") {
    const Rules rules = Rules::load(
        "stealth", {{"require.cycles=[6,null]", "require.objectives=2", "require.hallways_per_room=[null,0.3]"}});
    for (int seed = 1; seed <= 10; ++seed) {
        const Level level = checked(rules, seed, false);
        CHECK((metric(level, "cycles") >= 6 && metric(level, "objectives") == 2 &&
               level.metric("hallways_per_room") <= 0.3));
    }
    CHECK(test::error_of([] {
              generate(Rules::load("stealth", {{"require.rooms=[30,null]"}}), "1");
          }).ends_with(R"("require" wants rooms to be at least 30, and the nearest reached was 23)"));
}

TEST_CASE("a pattern that strands the player gives no level") {
    const Rules rules = Rules::parse(R"({"start": "line", "steps": [{"apply": "pit"}],
        "patterns": {"pit": {"do": [{"fork": "A", "room": "P"}, {"lock": "A>P", "kind": "valve"}]}}})");
    CHECK_HAS(test::error_of([&] { generate(rules, "1"); }), "softlock: go through the one-way door");
}

TEST_CASE("stealth levels need keys, have cycles and short hallways, and differ") {
    const Rules rules = Rules::load("stealth", {{"security=false"}});
    std::map<std::string, double> sum;
    std::set<std::uint64_t> shapes;
    for (int seed = 1; seed <= 1000; ++seed) {
        const Level level = generate(rules, cat(seed));
        for (const auto& [name, value] : level.metrics) sum[name] += value;
        shapes.insert(shape_of(level));
    }
    CHECK(sum["keyless"] == 0);
    CHECK(sum["gates"] >= 0.9 * sum["doors"]);
    CHECK(sum["cycles"] >= 4000);
    CHECK(sum["hallways_per_room"] <= 450);
    CHECK(count(shapes) >= 990);
}

TEST_CASE("dungeon has every kind of lock, and consumed keys") {
    const Rules rules = Rules::load("dungeon");
    std::set<std::string_view> kinds;
    for (int seed = 1; seed <= 20; ++seed) {
        const Level level = generate(rules, cat(seed));
        for (const Lock& lock : level.locks) kinds.insert(word_for(lock.kind));
        CHECK(any_of(level.items, [](const Item& item) { return item.consumed; }));
    }
    CHECK(kinds.size() == lock_kinds.size());
}

TEST_CASE("the bank has its vault behind three locks, and a fire exit") {
    const Rules rules = Rules::load("bank");
    for (int seed = 1; seed <= 20; ++seed) {
        Level level = generate(rules, cat(seed));
        CHECK((count(level.rooms) == 27 && count(level.floors) == 2 && metric(level, "objectives") == 6));
        CHECK(count_if(level.locks, [](const Lock& lock) { return lock.type == "fire_exit"; }) == 1);
        for (const char* name : {"first_lock", "second_lock", "third_lock"}) {
            Level without = level;
            std::erase_if(without.items, [&](const Item& item) { return item.name == name; });
            CHECK_HAS(check_level(without).reason, "the goal at");
        }
    }
}

TEST_CASE("security changes no wall") {
    const Level guarded = generate(Rules::load("stealth"), "9");
    const Level bare = generate(Rules::load("stealth", {{"security=false"}}), "9");
    CHECK((!guarded.observers.empty() && bare.observers.empty() && !bare.run));
    for (int floor = 0; floor < 3; ++floor) CHECK(guarded.floors[floor].cells == bare.floors[floor].cells);
}
