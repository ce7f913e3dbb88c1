// A designer's own things and exact counts, judged from finished levels alone.

#include <set>

#include "level/rooms.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "support/fair_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Rules control_example(const std::string& name) {
    return Rules::load(cat(SKULK_SOURCE_FOLDER, "/examples/control/", name, ".json"));
}

Level sound_level(const Rules& rules, int seed) {
    Level level = generate(rules, cat(seed));
    REQUIRE(check_level(level).reason == "sound");
    return level;
}

const Room& room_around(const Level& level, Cell cell) {
    for (const Room& room : level.rooms) {
        if (room.floor == cell.floor && is_in_room({cell.x, cell.y}, room)) return room;
    }
    throw std::logic_error("the cell is in no room");
}

int spawns_of(const Level& level, const std::vector<std::string>& types) {
    return count_if(level.spawns, [&](const Spawn& spawn) { return holds(types, spawn.type); });
}

void check_spawns_stand_free(const Level& level) {
    std::set<Cell> taken{level.start, level.goal};
    for (const Item& item : level.items) taken.insert(item.at);
    for (const Passage& passage : level.passages) taken.insert(passage.doors.begin(), passage.doors.end());
    for (const Spawn& spawn : level.spawns) {
        CHECK((level.at(spawn.at) == '.' || level.at(spawn.at) == '_'));
        CHECK(taken.insert(spawn.at).second);
    }
}

std::string refusal_of_rules(const std::string& keys) {
    return test::error_of([&] { generate(Rules::parse("{" + keys + "}"), "1"); });
}

}  // namespace

TEST_CASE("the example dungeon has its keys, one shop, one boss room and what its tables give") {
    const Rules rules = control_example("boss-dungeon");
    for (int seed = 1; seed <= 12; ++seed) {
        CAPTURE(seed);
        const Level level = sound_level(rules, seed);
        CHECK(count_if(level.rooms, [](const Room& room) { return holds(room.tags, "shop"); }) == 1);
        CHECK(count_if(level.rooms, [](const Room& room) { return room.layout == "shop"; }) == 1);
        CHECK(count_if(level.rooms, [](const Room& room) { return room.layout == "boss_room"; }) == 1);
        CHECK(room_around(level, level.goal).layout == "boss_room");
        CHECK(count_if(level.items, [](const Item& item) { return item.name == "small" && item.consumed; }) >= 2);
        CHECK(count_if(level.items, [](const Item& item) { return test::has(item.properties, "skull_key"); }) == 1);
        const int enemies = spawns_of(level, {"rat", "skeleton", "ogre"});
        const int treasure = spawns_of(level, {"coin", "gem"});
        CHECK((enemies >= 12 && enemies <= 18 && treasure >= 6 && treasure <= 10));
        CHECK((spawns_of(level, {"ogre"}) <= 1 && spawns_of(level, {"gem"}) <= 1));
        CHECK((spawns_of(level, {"dragon"}) == 1 && spawns_of(level, {"merchant"}) == 1));
        check_spawns_stand_free(level);
        for (const Spawn& spawn : level.spawns) {
            const Room& room = room_around(level, spawn.at);
            CHECK(!holds(room.tags, "start"));
            CHECK(holds(room.tags, "shop") == (spawn.type == "merchant"));
            CHECK((spawn.type != "dragon" || (room.layout == "boss_room" && test::has(spawn.properties, "200"))));
        }
        CHECK(figure_of(level, "type:rat") == spawns_of(level, {"rat"}));
    }
}

TEST_CASE("the example heist has a room that nobody sees, and dogs in the garden") {
    const Rules rules = control_example("heist");
    for (int seed = 1; seed <= 4; ++seed) {
        CAPTURE(seed);
        const Level level = sound_level(rules, seed);
        REQUIRE(count_if(level.rooms, [](const Room& room) { return room.type == "hideout"; }) == 1);
        for (const Room& room : level.rooms) {
            if (room.type != "hideout") continue;
            CHECK_HAS(room.properties, "saves_game");
            for (const Box& part : room.parts) {
                for (int i = 0; i < part.width * part.height; ++i) {
                    const Cell cell{part.x + i % part.width, part.y + i / part.width, room.floor};
                    CHECK((level.at(cell) != '.' || !test::is_ever_watched(level, cell)));
                }
            }
        }
        int dogs = 0;
        for (const Observer& guard : level.observers) {
            if (guard.guard_type != "dog") continue;
            ++dogs;
            CHECK((guard.range == 4 && guard.fov == 160 && test::has(guard.properties, "hp")));
            CHECK(any_of(guard.route, [&](const Keyframe& pose) {
                const Point at{static_cast<int>(pose.x), static_cast<int>(pose.y)};
                return any_of(level.rooms,
                              [&](const Room& room) { return room.type == "garden" && is_in_room(at, room); });
            }));
        }
        CHECK(dogs >= 2);
    }
}

TEST_CASE("the rooms of a hand-drawn mission lie on their storeys, and get the prefabs of their types") {
    const Rules rules = control_example("tower");
    for (int seed = 1; seed <= 12; ++seed) {
        CAPTURE(seed);
        const Level level = sound_level(rules, seed);
        for (const Room& room : level.rooms) {
            const bool is_upstairs = room.name == "gallery" || room.name == "study" || room.name == "solar";
            CHECK(level.floors[room.floor].storey == (is_upstairs ? 1 : room.name == "cellar" ? -1 : 0));
            CHECK((room.layout == "kitchen") == (room.name == "kitchen"));
        }
        REQUIRE(level.spawns.size() == 3);
        for (const Spawn& spawn : level.spawns) CHECK(room_around(level, spawn.at).name == "cellar");
    }
}

TEST_CASE("spawns stand on free floor in every method, and change no wall") {
    for (const char* set : {"stealth", "mansion", "bank"}) {
        CAPTURE(set);
        const Level bare = generate(Rules::load(set, {{"security=false"}}), "3");
        const Level level =
            generate(Rules::load(set, {{"security=false", R"(spawns=[{"type":"coin","count":40}])"}}), "3");
        CHECK(level.spawns.size() == 40);
        check_spawns_stand_free(level);
        for (std::size_t floor = 0; floor < level.floors.size(); ++floor)
            CHECK(level.floors[floor].cells == bare.floors[floor].cells);
    }
}

TEST_CASE("a layout's spawns are in just the rooms that have it, also after another throw") {
    int libraries = 0;
    for (int seed = 1; seed <= 20; ++seed) {
        std::vector<std::string> overrides{"security=false", "layouts.library.spawns.type=cat"};
        const Level first = generate(Rules::load("stealth@2", {overrides}), cat(seed));
        for (const Room& room : first.rooms) {
            if (room.layout == "library") overrides.push_back(cat("reroll.rooms.", room.id, "=1"));
        }
        for (const Level& level : {first, generate(Rules::load("stealth@2", {overrides}), cat(seed))}) {
            CHECK(figure_of(level, "layout:library") == count(level.spawns));
            for (const Spawn& spawn : level.spawns) CHECK(room_around(level, spawn.at).layout == "library");
        }
        libraries += count(first.spawns);
    }
    CHECK(libraries > 2);
}

TEST_CASE("a room's turn and mirror say how its drawing lies") {
    // The pool marks one corner of the drawing, and is longer than it is deep.
    std::vector<std::string> rows(15, "#.............#");
    rows[0] = rows[14] = "#######E#######";
    rows[2] = "#.~~..........#";
    rows[7] = "E.............E";
    std::string drawing;
    for (const std::string& row : rows) drawing += cat(drawing.empty() ? "" : ",", '"', row, '"');
    for (const bool turns : {true, false}) {
        const Rules rules =
            Rules::parse(cat(R"({"extends": "stealth", "security": false, "layouts": {"pool": {"count": 3,)",
                             turns ? "" : R"("turn": false,)", R"("rows": [)", drawing, "]}}}"));
        std::set<std::pair<int, bool>> ways;
        for (int seed = 1; seed <= 20; ++seed) {
            const Level level = sound_level(rules, seed);
            CHECK(figure_of(level, "layout:pool") == 3);
            for (const Room& room : level.rooms) {
                if (room.layout != "pool") continue;
                const int turn = room.turn.value_or(-1);
                ways.emplace(turn, room.mirror);
                for (int x : {2, 3}) {
                    int y = 2;
                    if (room.mirror) x = 14 - x;
                    for (int turned = 0; turned < turn; turned += 90) x = 14 - std::exchange(y, x);
                    CHECK(level.at({room.box.x + x, room.box.y + y, room.floor}) == '~');
                }
            }
        }
        CHECK(ways.size() == (turns ? 8U : 1U));
    }
}

TEST_CASE("a level keeps within a required size, and has no twins when asked") {
    const Rules small =
        Rules::load("stealth@2", {{"security=false", "require.width=[null,90]", "require.height=[null,90]"}});
    for (int seed = 1; seed <= 5; ++seed) {
        const Level level = generate(small, cat(seed));
        CHECK((level.width <= 90 && level.height <= 90));
    }
    const Rules large = Rules::load("stealth@2", {{"security=false", "rooms=150", "require.twins=0"}});
    CHECK(test::metric(generate(large, "1"), "twins") == 0);
}

TEST_CASE("what nothing defines is named with the nearest, and a count that cannot be met with its cause") {
    const std::string table = R"("extends": "stealth", "tables": {"loot": [{"type": "gem", "most": 2}]}, )";
    CHECK_HAS(refusal_of_rules(table + R"("spawns": [{"table": "lot"}])"), R"(did you mean "loot")");
    CHECK_HAS(refusal_of_rules(table + R"("spawns": [{"table": "loot", "count": 3}])"), "add up to 2");
    CHECK_HAS(refusal_of_rules(table + R"("spawns": [{"table": "loot", "where": {"has": ["gaol"]}}])"), R"("goal")");
    CHECK_HAS(refusal_of_rules(table + R"("require": {"layout:chapl": 1})"), R"("chapel")");
    CHECK_HAS(refusal_of_rules(table + R"("require": {"type:gemm": 1})"), R"("gem")");
    CHECK_HAS(refusal_of_rules(table + R"("require": {"tag:goal": 2})"), "tag:goal");
    CHECK_HAS(refusal_of_rules(table + R"("layouts": {"chapel": {"count": 500}})"), R"("rooms" allows)");
    CHECK_HAS(refusal_of_rules(table + R"("reroll": {"rooms": {"900": 1}})"), "no room 900");
    CHECK_HAS(refusal_of_rules(table + R"("security": false, "reroll": {"guards": 1})"), "no guards");
}

TEST_CASE("a hand-drawn mission that cannot be played is refused with the passage or the key at fault") {
    CHECK_HAS(refusal_of_rules(R"("method": "grammar", "start": {
        "rooms": [{"id": "in", "type": "start"}, {"id": "attic"}, {"id": "out", "type": "goal"}],
        "passages": [{"from": "in", "to": "out"}, {"from": "attic", "to": "in", "lock": {"kind": "valve"}}]})"),
              R"(the passage from "attic" to "in")");
    const std::string rivals = refusal_of_rules(R"("method": "grammar", "start": {
        "rooms": [{"id": "in", "type": "start", "items": [{"kind": "key", "name": "token", "consumed": true}]},
                  {"id": "east", "items": [{"kind": "objective"}]}, {"id": "west", "items": [{"kind": "objective"}]},
                  {"id": "out", "type": "goal"}],
        "passages": [{"from": "in", "to": "out"},
                     {"from": "in", "to": "east", "lock": {"kind": "door", "needs": ["token"]}},
                     {"from": "in", "to": "west", "lock": {"kind": "door", "needs": ["token"]}}]})");
    for (const char* name : {R"("token")", R"("east")", R"("west")"}) CHECK_HAS(rivals, name);
}

TEST_CASE("a mission with many doors that repay their key is proved") {
    std::string rooms =
        R"({"id": "h0", "type": "start", "items": [{"kind": "key", "name": "coin", "consumed": true}]})";
    std::string passages;
    for (int i = 0; i < 24; ++i) {
        rooms +=
            cat(R"(, {"id": "c)", i, R"(", "items": [{"kind": "key", "name": "coin", "consumed": true}]}, {"id": "h)",
                i + 1, i == 23 ? R"(", "type": "goal"})" : R"("})");
        passages += cat(i == 0 ? "" : ", ", R"({"from": "h)", i, R"(", "to": "h)", i + 1, R"("}, {"from": "h)", i,
                        R"(", "to": "c)", i, R"(", "lock": {"kind": "door", "needs": ["coin"]}})");
    }
    const Rules rules =
        Rules::parse(cat(R"({"version": 2, "method": "grammar", "security": false, "start": {"rooms": [)", rooms,
                         R"(], "passages": [)", passages, "]}}"));
    CHECK(count_if(sound_level(rules, 1).locks, [](const Lock& lock) { return holds(lock.needs, "coin"); }) == 24);
}

TEST_CASE("a designer's text in spawns and properties stays text in every output") {
    const Rules rules = Rules::parse(R"({"extends": "stealth", "rooms": 6,
        "spawns": [{"type": "<b>&", "properties": {"says": "</script>"}}]})");
    const Level level = generate(rules, "1");
    for (const std::string& data : {to_json(level), to_tmj(level), to_glb(level)}) CHECK_HAS(data, "says");
    CHECK_HAS(to_svg(level), "&lt;b&gt;&amp;");
    CHECK(!test::has(to_html(level), R"("</script>)"));
}
