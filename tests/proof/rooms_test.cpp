// The rules that version 2 of the format has for rooms, passages, props, spawns and lights.

#include "level/terrain.hpp"
#include "proof/proof.hpp"
#include "skulk/stealth.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Room room_of(int id, const std::string& type, const std::vector<Box>& parts, const Box& box) {
    Room room{id, 0, box};
    room.type = type;
    room.parts = parts;
    return room;
}

// A yard wraps round a kitchen and a pantry, so its box holds theirs. The cell at [13,0] is scenery.
Level cottage() {
    Level level = terrain::one_floor(14, 7,
                                     "_###########~_"
                                     "_#....#...##~~"
                                     "_|.--.+...####"
                                     "_#....#...####"
                                     "_##+##########"
                                     "______________"
                                     "______________");
    level.start = {0, 6, 0};
    level.goal = {1, 6, 0};
    level.rooms = {room_of(0, "yard", {{0, 0, 1, 5}, {0, 5, 14, 2}}, {0, 0, 14, 7}),
                   room_of(1, "back_kitchen", {{2, 1, 4, 3}}, {1, 0, 6, 5}),
                   room_of(2, "pantry", {{7, 1, 3, 3}}, {6, 0, 5, 5})};
    level.rooms[0].outdoor = true;
    level.passages = {{0, 0, 1, {}, {}, {{3, 4, 0}}}, {1, 1, 2, {}, {}, {{6, 2, 0}}}};
    level.locks = {{0, LockKind::door, "", 1, {{6, 2, 0}}, {5, 2, 0}, {"iron"}}};
    level.items = {{0, ItemKind::key, "iron", "", {2, 1, 0}}, {1, ItemKind::objective, "", "ham", {9, 1, 0}}};
    level.items[1].required = true;
    level.props = {{0, "table", 0, {3, 2, 2, 1}}};
    level.spawns = {{0, "cat", {5, 3, 0}}};
    return level;
}

void dig(Level& level, std::initializer_list<Point> cells, char character = terrain::floor) {
    for (const Point at : cells) terrain::at(level, on_floor(at, 0)) = character;
}

}  // namespace

TEST_CASE("rooms are named by their parts and types, and scenery counts for nothing") {
    Level level = cottage();
    CHECK(check_level(level, {true}).walkthrough ==
          std::vector<std::string>{"start at [0,6,0]", R"(take the key "iron" at [2,1,0] in the back kitchen)",
                                   R"(open the door at [6,2,0] between the back kitchen and the pantry with "iron")",
                                   "take the ham at [9,1,0] in the pantry", "reach the goal at [1,6,0]"});
    CHECK(check_level(solve(level)).is_sound());
    CHECK(proof::Proof(level).gates() == 1);
    dig(level, {{6, 1}});
    level.locks[0].cells = {{6, 3, 0}};
    level.locks[0].from = {5, 3, 0};
    level.spawns.clear();
    level.passages[1].doors = {{6, 1, 0}, {6, 3, 0}};
    dig(level, {{6, 3}});
    dig(level, {{6, 2}}, terrain::wall);
    CHECK(check_level(level).is_sound());
    CHECK(proof::Proof(level).gates() == 0);
}

TEST_CASE("ways between rooms must match the passages") {
    Level level = cottage();
    std::string expected = "sound";
    SECTION("a second way needs no second passage") { dig(level, {{5, 4}}); }
    SECTION("a second passage needs no second way") { level.passages.push_back({2, 1, 0}); }
    SECTION("a niche in no room is allowed") { dig(level, {{10, 2}}); }
    SECTION("a doorway may be a part of a room") { level.rooms[1].parts.push_back({3, 4, 1, 1}); }
    SECTION("a way without a passage") {
        dig(level, {{8, 4}});
        expected = "a way near [8,3,0] joins rooms 0 and 2, but no passage does";
    }
    SECTION("a passage without a way") {
        level.passages.push_back({2, 2, 0});
        expected = "no cells make passage 2, between rooms 2 and 0";
    }
    SECTION("a junction in no room") {
        dig(level, {{5, 4}, {6, 4}, {7, 4}});
        expected = "the floor at [5,4,0] is in no room, and joins rooms 0, 1 and 2; it may join only two";
    }
    SECTION("a door in a wall") {
        level.passages[0].doors.push_back({4, 4, 0});
        expected = "the door at [4,4,0] of passage 0 is not on a walkable cell";
    }
    SECTION("a door of another passage") {
        level.passages[0].doors = level.passages[1].doors;
        expected = "the door at [6,2,0] of passage 0 does not join rooms 0 and 1";
    }
    SECTION("a door in the middle of a room") {
        level.passages[1].doors = {{8, 2, 0}};
        expected = "the door at [8,2,0] of passage 1 does not join rooms 1 and 2";
    }
    SECTION("parts of one room overlap") {
        level.rooms[1].parts.push_back({2, 1, 1, 1});
        expected = "two parts of room 1 overlap at [2,1,0]";
    }
    SECTION("parts of two rooms overlap") {
        level.rooms[0].parts.push_back({7, 1, 1, 1});
        expected = "room 2 overlaps another at [7,1,0]";
    }
    CHECK(check_level(level).reason == expected);
}

TEST_CASE("only scenery may be out of reach, and only the grounds may touch the outside") {
    Level level = cottage();
    const std::string gap = "there is a gap in the wall beside [0,0,0]; only an outdoor room on storey 0 may touch";
    std::string expected;
    SECTION("a room's own pocket") {
        level.rooms[0].parts.push_back({13, 0, 1, 1});
        expected = "the floor at [13,0,0] in the yard is unreachable";
    }
    SECTION("an item in a pocket") {
        dig(level, {{11, 2}});
        level.items[1].at = {11, 2, 0};
        expected = "the ham at [11,2,0], an objective, is unreachable";
    }
    SECTION("a spawn in the scenery") {
        level.spawns[0].at = {13, 0, 0};
        expected = "the cat at [13,0,0] is on floor that leads to no room";
    }
    SECTION("a guard in the scenery") {
        level.observers.push_back({0, ObserverType::guard, "", 0, 3, 90, {{0, 13, 0, 0}}});
        expected = "guard 0 is in a wall";
    }
    SECTION("an indoor room") {
        level.rooms[0].outdoor = false;
        expected = gap;
    }
    SECTION("a roof") {
        level.floors[0].storey = 1;
        expected = gap;
    }
    CHECK_HAS(check_level(level).reason, expected);
}

TEST_CASE("props, spawns and lit cells keep to their places") {
    Level level = cottage();
    level.floors[0].lit = std::string(level.floors[0].cells.size(), '0');
    level.floors[0].lit[13] = '1';          // scenery
    level.floors[0].lit[5 * 14 + 3] = '1';  // two cells from the lantern
    level.lights = {{0, "lantern", {5, 5, 0}, 2}};
    std::string expected = "sound";
    SECTION("in order") {}
    SECTION("a short light") {
        level.lights[0].range = 1.9;
        expected = "the cell [3,5,0] is lit, but no light reaches it";
    }
    SECTION("a prop in a window") {
        level.props[0].box.x = 1;
        expected = "prop 0, the table, lies in a window at [1,2,0]";
    }
    SECTION("a prop in a doorway") {
        level.props[0].box.x = 5;
        expected = "prop 0, the table, lies in a doorway at [6,2,0]";
    }
    SECTION("a prop in another") {
        level.props.push_back({1, "", 0, {4, 1, 1, 2}});
        expected = "prop 1 lies in another prop at [4,2,0]";
    }
    SECTION("a spawn on furniture") {
        level.spawns[0].at = {3, 2, 0};
        expected = "the cat at [3,2,0] is not on a walkable cell";
    }
    SECTION("a spawn on an item") {
        level.spawns[0].at = level.items[0].at;
        expected = "the cat at [2,1,0] shares its cell with something else";
    }
    CHECK(check_level(level).reason == expected);
}
