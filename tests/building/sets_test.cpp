#include <set>

#include "base/geometry.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/building_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

int locks_of_type(const Level& level, std::string_view type) {
    return count_if(level.locks, [&](const Lock& lock) { return lock.type == type; });
}

}  // namespace

TEST_CASE("every set of buildings is sound, believable and never the same twice") {
    for (const char* name : {"mansion", "museum", "office", "prison", "bank@2"}) {
        const Rules rules = Rules::load(name);
        std::set<std::string> plans;
        int stages = 0;
        constexpr int seeds = 40;
        for (int seed = 1; seed <= seeds; ++seed) {
            CAPTURE(name, seed);
            const Level level = generate(rules, cat(seed));
            REQUIRE(check_level(level).reason == "sound");
            CHECK(test::find_eyesore(level).empty());
            CHECK(test::metric(level, "keyless") == 0);
            CHECK(test::metric(level, "ways_in") == test::ways_into(level));
            CHECK(test::ways_into(level) >= 3);
            CHECK(test::metric(level, "indoor_rooms") ==
                  count_if(level.rooms, [](const Room& room) { return !room.outdoor; }));
            CHECK(manhattan(point_of(level.start), point_of(level.goal)) == 1);
            CHECK(count_if(level.items, [](const Item& item) { return item.required; }) == 1);
            stages += test::metric(level, "stages");
            plans.insert(level.fingerprint.at(1).hash);
        }
        CHECK(stages >= 2 * seeds);
        CHECK(count(plans) == seeds);
    }
}

TEST_CASE("the bank is the thesis's: a roof, a vent, a fire exit, six objectives and a vault with three locks") {
    const Rules rules = Rules::load("bank@2", {{"security=false"}});
    for (int seed = 1; seed <= 40; ++seed) {
        const Level level = generate(rules, cat(seed));
        CHECK(locks_of_type(level, "roof_hatch") == 1);
        CHECK(locks_of_type(level, "vent") == 1);
        CHECK(locks_of_type(level, "fire_exit") >= 1);
        CHECK(locks_of_type(level, "keypad") == 3);
        CHECK(test::metric(level, "objectives") == 6);
        const Lock& door =
            level.locks.at(index_where(level.locks, [](const Lock& lock) { return lock.type == "vault_door"; }));
        const Room& vault = level.rooms[level.passages[door.passage.value_or(0)].to];
        CHECK(door.needs.size() == 3);
        CHECK(vault.type == "vault");
        CHECK(test::neighbours_of(level, vault).size() == 1);
    }
}

TEST_CASE("the ways into a building differ, and the front one is watched") {
    const Rules rules = Rules::load("mansion");
    for (int seed = 1; seed <= 40; ++seed) {
        const Level level = generate(rules, cat(seed));
        std::set<int> sorts;
        for (const Passage& passage : level.passages) {
            const auto is_grounds = [&](int id) {
                return level.rooms[id].type == "garden" || level.rooms[id].type == "forecourt";
            };
            if (level.rooms[passage.from].outdoor == level.rooms[passage.to].outdoor ||
                (!is_grounds(passage.from) && !is_grounds(passage.to)))
                continue;
            const int lock = index_where(level.locks, [&](const Lock& each) { return each.passage == passage.id; });
            sorts.insert(lock == none ? none : static_cast<int>(level.locks[lock].kind));
        }
        CHECK(sorts.size() >= 2);
        CHECK(level.observers.at(0).type == ObserverType::guard);
        CHECK(any_of(level.observers, [&](const Observer& each) {
            return any_of(each.route, [&](const Keyframe& frame) {
                return level.at({static_cast<int>(frame.x), static_cast<int>(frame.y), each.floor}) == '_';
            });
        }));
    }
}

TEST_CASE("guards and the trace change no wall of a building, and it reads back whole") {
    std::vector<std::string> told;
    const Level level =
        generate(Rules::load("mansion"), "7", {[&](std::string_view text) { told.emplace_back(text); }, true});
    const Level bare = generate(Rules::load("mansion", {{"security=false"}}), "7");
    CHECK(level.fingerprint.at(2) == bare.fingerprint.at(2));
    CHECK(to_json(read_level(to_json(level))) == to_json(level));
    CHECK_HAS(told.at(0), "planned the outline ");
    CHECK(told.at(1) == "start with the grounds, the house and the study");
    CHECK_HAS(told.at(2), ": A is the ");
    CHECK_HAS(level.extras.at(0).json, "gave each room its doors");
}
