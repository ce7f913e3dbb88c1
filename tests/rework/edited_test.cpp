#include "base/random.hpp"
#include "level/terrain.hpp"
#include "proof/format_rules.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "skulk/stealth.hpp"
#include "support/test.hpp"
#include "support/tiled_editor.hpp"

using namespace skulk;

namespace {

// Three rooms in a row. The key to the last lies in the first, and a guard walks the second.
Level three_rooms() {
    Level level = read_map(
        "###################\n"
        "#@...#.......#....#\n"
        "#....+.......A....#\n"
        "#....#.......#....#\n"
        "#....#.......#....#\n"
        "#a...#.......#...!#\n"
        "###################\n");
    for (const Box part : {Box{1, 1, 4, 5}, Box{6, 1, 7, 5}, Box{14, 1, 4, 5}})
        level.rooms.push_back({count(level.rooms), 0, grown(part, 1), "", "", {}, {}, {part}, "office"});
    level.passages = {{0, 0, 1, {"main"}, {}, {{5, 2, 0}}}, {1, 1, 2, {}, {}, {{13, 2, 0}}}};
    level.locks[0].passage = 1;
    level.observers = {{0, ObserverType::guard, "", 0, 1, 60, {{0, 7, 5, 0}, {8, 11, 5, 0}, {16, 7, 5, 0}}}};
    level.props = {{0, "rug", 0, {9, 3, 1, 1}}};
    level.metrics = {{"rooms", 3}, {"cycles", 0}, {"keyless", 0}, {"guards", 1}, {"sprawl", 1}};
    return solve(level);
}

}  // namespace

TEST_CASE("an edit that changes nothing in play leaves every set's rooms, passages, light and metrics as they were") {
    for (const BuiltInRules& set : built_in_rules()) {
        const Rules rules = Rules::load(set.name);
        if (rules.makes_arenas()) continue;
        INFO(set.name);
        Level level = generate(rules, "2");
        test::TiledEditor editor(level);
        editor.set("", "music", "\"waltz\"");
        level.extras.push_back({"music", "\"waltz\""});
        level.fingerprint.clear();
        const Level read = editor.read();
        CHECK(to_json(read, {true}) == to_json(level, {true}));
        CHECK(editor.notes.empty());
    }
}

TEST_CASE("a key that is moved makes the run stale, and solving finds a new one") {
    test::TiledEditor editor(three_rooms());
    editor.move("key_0", {3, 0});
    const Level level = editor.read();
    CHECK(level.items[0].at == Cell{4, 5, 0});
    CHECK_HAS(editor.notes, "the level's run is stale");
    CHECK((!level.metric("ticks") && level.metric("sprawl") && !check_level(level).is_sound()));
    CHECK(check_level(solve(level)).is_sound());
    editor.move("key_0", {11, 0});
    CHECK(check_level(editor.read()).kind == Verdict::Kind::unreachable);
    editor.move("key_0", {-2, 0});
    CHECK(check_level(editor.read()).reason == R"(the key "a" at [13,5,0] is not on a walkable cell)");
}

TEST_CASE("a new door is a new passage, and one that is walled up is none") {
    test::TiledEditor editor(three_rooms());
    editor.paint({13, 4, 0}, '+');
    Level level = editor.read();
    CHECK((count(level.passages) == 3 && level.passages[2].doors == std::vector<Cell>{{13, 4, 0}}));
    CHECK((level.metric("cycles") == 1 && level.metric("keyless") == 1 && !level.metric("sprawl")));
    CHECK(check_level(level).is_sound());
    editor.paint({13, 2, 0}, '#');
    editor.move("door_0", {0, 2});
    level = editor.read();
    CHECK((count(level.passages) == 2 && level.locks[0].passage == 1 && level.locks[0].from == Cell{12, 4, 0}));
    CHECK(check_level(solve(level)).is_sound());
}

TEST_CASE("a wall with a door in it makes two rooms of one, and covers a prop") {
    test::TiledEditor editor(three_rooms());
    for (int y = 1; y <= 5; ++y) editor.paint({9, y, 0}, y == 2 ? '+' : '#');
    CHECK_HAS(check_level(editor.read()).reason, "guard 0 is in a wall or a lock at [9,5,0]");
    editor.remove("guard_0");
    const Level level = editor.read();
    CHECK((level.metric("rooms") == 4 && level.metric("guards") == 0 && level.rooms[3].type == "office"));
    CHECK((level.props.empty() && count(level.passages) == 3 &&
           level.passages[0].tags == std::vector<std::string>{"main"}));
    CHECK_HAS(editor.notes, "now lie on 1 prop");
    CHECK(check_level(level).is_sound());
}

TEST_CASE("a guard takes its route along, walks a line that is redrawn, and stands without one") {
    test::TiledEditor editor(three_rooms());
    editor.move("guard_0", {0, -1});
    CHECK((editor.read().observers[0].route[1].y == 4 && editor.read().observers[0].route[1].tick == 8));
    editor.move("guard_0", {0, 1});
    editor.object("guard_0_patrol").find("polyline")->children =
        parse_json(R"([{"x": 0, "y": 0}, {"x": 34, "y": 1}, {"x": 32, "y": -16}])", "").children;
    const Level redrawn = editor.read();
    CHECK(any_of(redrawn.observers[0].route,
                 [](const Keyframe& frame) { return frame.x == 9 && frame.y == 4 && frame.facing == -90; }));
    CHECK(check_level(solve(redrawn)).is_sound());
    editor.remove("guard_0_patrol");
    CHECK(count(editor.read().observers[0].route) == 1);
}

TEST_CASE("a copied object gets an id of its own, and an edited class or property holds") {
    test::TiledEditor editor(three_rooms());
    editor.add(0, json_on_one_line(editor.object("key_0")));
    editor.move("key_0", {1, 0});
    editor.set("key_0", "worth", "7");
    editor.set("door_0", "needs", "\"a, a\"");
    editor.object("guard_0").find("type")->characters = "camera";
    const Level level = editor.read();
    CHECK((count(level.items) == 2 && level.items[1].id == 1 && level.items[1].name == "a" &&
           level.items[0].extras.at(0).json == "7"));
    CHECK((count(level.locks[0].needs) == 2 && level.observers[0].type == ObserverType::camera));
}

TEST_CASE("an object that is renamed or turned is so in the level, and a slip gets a note") {
    Level level = three_rooms();
    level.observers.push_back(
        {1, ObserverType::camera, "", 0, 2, 40, {{0, 12, 1, 90}, {9, 12, 1, 120}, {18, 12, 1, 90}}});
    test::TiledEditor editor(level);
    editor.object("key_0").find("name")->characters = "brass";
    editor.set("camera_1", "facing", "180");
    editor.add(0, R"({"id": 90, "name": "bob", "type": "guard", "x": 8, "y": 8})");
    editor.add(0, R"({"id": 91, "name": "alice", "x": 40, "y": 40})");
    const Level read = editor.read();
    CHECK((read.items[0].name == "brass" && read.observers[1].route[1].facing == 210));
    CHECK_HAS(editor.notes, R"(the door at [13,2,0] needs "a", and no key or switch has that name)");
    CHECK_HAS(editor.notes, R"(guard 2, whose route cannot be walked, is the object "bob" (id 90) at 0,0)");
    CHECK_HAS(editor.notes, R"(the object "alice" (id 91) at 2,2 on floor 0 has no class)");
}

TEST_CASE("a room that is drawn within another, walls and all, takes its floor") {
    test::TiledEditor editor(three_rooms());
    for (const Point at : {Point{10, 1}, {10, 2}, {10, 3}, {11, 3}, {12, 3}})
        editor.paint(on_floor(at, 0), at.y == 1 ? '+' : '#');
    editor.add(0, R"({"id": 90, "name": "lobby", "type": "room", "x": 160, "y": 0, "width": 64, "height": 64})");
    const Level level = editor.read();
    CHECK((count(level.rooms) == 4 && level.rooms[3].name == "lobby" && level.passages[1].from == 3));
    CHECK(check_level(solve(level)).reason == "sound");
}

TEST_CASE("a new floor in a level with darkness is dark") {
    Level level = three_rooms();
    level.floors[0].lit.assign(level.floors[0].cells.size(), '0');
    level.floors.push_back({level.floors[0].cells, 1});
    test::TiledEditor editor(level);
    editor.paint({2, 2, 1}, '%');
    CHECK(editor.read().floors[1].lit == level.floors[0].lit);
}

TEST_CASE("a new wall casts a shadow") {
    Level level = three_rooms();
    level.lights = {{0, "lamp", {7, 1, 0}, 4}};
    level.floors[0].lit.assign(level.floors[0].cells.size(), '0');
    test::TiledEditor editor(level);
    editor.paint({9, 1, 0}, '#');
    CHECK(editor.read().floors[0].lit.substr(19 + 5, 7) == "1111100");
}

TEST_CASE("whatever is painted, the rooms and passages agree with the cells") {
    for (const char* set : {"stealth", "compound", "dungeon@2", "mansion"}) {
        const Level level = generate(Rules::load(set, {{"security=false"}}), "3");
        for (int seed = 0; seed < 8; ++seed) {
            INFO(set << ' ' << seed);
            Random random(seed);
            test::TiledEditor editor(level);
            for (int stroke = 0; stroke < 12; ++stroke) {
                const Room& room = random.pick(level.rooms);
                const int x = room.box.x + random.below(room.box.width);
                Cell cell{x, room.box.y + random.below(room.box.height), room.floor};
                const Side side = random.pick(compass);
                const char paint = random.pick(std::string_view("##..+"));
                for (int left = random.between(1, 12); left > 0 && level.contains(cell);
                     --left, cell = beside(cell, side)) {
                    if (!terrain::is_stairs(level.at(cell))) editor.paint(cell, paint);
                }
            }
            CHECK(proof::find_wrong_passage(editor.read()).value_or("none") == "none");
        }
    }
}
