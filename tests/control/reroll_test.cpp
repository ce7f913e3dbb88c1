// Another throw of one part, compared cell by cell with the first.

#include "level/rooms.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "support/building_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Level with_throw(const std::string& set, int seed, const std::string& reroll) {
    const Rules rules = Rules::load(set, {{R"(spawns=[{"type":"coin","count":12}])", "reroll=" + reroll}});
    Level level = generate(rules, cat(seed));
    REQUIRE(check_level(level).reason == "sound");
    REQUIRE(level.run);
    level.rules.reset();
    level.fingerprint.clear();
    level.metrics.clear();
    return level;
}

std::string without_guards(Level level) {
    level.observers.clear();
    level.run.reset();
    return to_json(level);
}

}  // namespace

TEST_CASE("another throw of the guards or of the spawns changes nothing else") {
    for (const char* set : {"mansion", "stealth", "stealth@2", "bank"}) {
        CAPTURE(set);
        const Level first = with_throw(set, 1, "{}");
        CHECK(to_json(with_throw(set, 1, R"({"guards":0,"spawns":0})")) == to_json(first));
        const Level guards = with_throw(set, 1, R"({"guards":1})");
        CHECK(to_json(guards) != to_json(first));
        CHECK(without_guards(guards) == without_guards(first));
        Level spawns = with_throw(set, 1, R"({"spawns":1})");
        CHECK(to_json(spawns) != to_json(first));
        spawns.spawns = first.spawns;
        CHECK(to_json(spawns) == to_json(first));
    }
}

TEST_CASE("another throw of a room changes no cell outside it") {
    for (const char* set : {"mansion", "stealth", "stealth@2", "bank"}) {
        for (int seed = 1; seed <= 3; ++seed) {
            const Level first = with_throw(set, seed, "{}");
            const Room& room = first.rooms[first.rooms.size() * static_cast<std::size_t>(seed) / 4];
            CAPTURE(set, seed, room.id);
            const Level other = with_throw(set, seed, cat(R"({"rooms":{")", room.id, R"(":1}})"));
            REQUIRE((other.width == first.width && other.height == first.height));
            int changed_outside = 0;
            for (int floor = 0; floor < count(first.floors); ++floor) {
                for (int i = 0; i < first.width * first.height; ++i) {
                    const Cell cell{i % first.width, i / first.width, floor};
                    changed_outside +=
                        first.at(cell) != other.at(cell) && !(floor == room.floor && is_in_room({cell.x, cell.y}, room))
                            ? 1
                            : 0;
                }
            }
            CHECK(changed_outside == 0);
            CHECK(without_guards(other) != without_guards(first));
            CHECK(other.spawns.size() == first.spawns.size());
            CHECK(other.items.size() == first.items.size());
        }
    }
}

TEST_CASE("another mission in a building keeps its outline, rooms and types") {
    for (int seed = 1; seed <= 4; ++seed) {
        CAPTURE(seed);
        const Level first = with_throw("mansion", seed, "{}");
        const Level other = with_throw("mansion", seed, R"({"mission":1})");
        CHECK(to_dot(other) != to_dot(first));
        REQUIRE(other.rooms.size() == first.rooms.size());
        for (std::size_t i = 0; i < first.rooms.size(); ++i) {
            CHECK(other.rooms[i].type == first.rooms[i].type);
            CHECK(other.rooms[i].floor == first.rooms[i].floor);
            CHECK(test::area_of(other.rooms[i]) == test::area_of(first.rooms[i]));
            CHECK((other.rooms[i].box.x == first.rooms[i].box.x && other.rooms[i].box.y == first.rooms[i].box.y));
        }
    }
}

TEST_CASE("the example throws a room and the guards again, and its pin gives the level back") {
    const test::Shell shell;
    REQUIRE(shell.run(R"("$SOURCE"/examples/control/reroll.sh)").exit == 0);
    CHECK(shell.read("kept.json") == shell.read("other-guards.json"));
    CHECK(shell.run("skulk check first.json other-room.json kept.json").exit == 0);
}
