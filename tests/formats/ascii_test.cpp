#include "skulk/formats.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Level two_cells_and_a_door() {
    Level level;
    level.seed = "a\x1B[2Jb";
    level.width = 9;
    level.height = 3;
    level.floors = {
        {"#########"
         "#...+...#"
         "#########",
         0}};
    level.start = {1, 1, 0};
    level.goal = {7, 1, 0};
    level.locks = {{0, LockKind::door, "", {}, {{4, 1, 0}}, {3, 1, 0}, {"bra\"ss\n"}}};
    level.items = {{0, ItemKind::key, "bra\"ss\n", "", {2, 1, 0}}};
    return level;
}

}  // namespace

TEST_CASE("ASCII marks a key and its door alike, and keeps users' text from steering the terminal") {
    CHECK(to_ascii(two_cells_and_a_door()) == R"(level, seed a\u001b[2Jb: 1 floor and 1 lock

Floor 0 (ground), from x=0 y=0
#########
#@a.A..!#
#########

Legend
  @ start  ! goal  # wall  . floor
  a key "bra"ss\u000a" opens A, the door at [4,1,0]
)");
}

TEST_CASE("in colour, a key and its door share one") {
    const std::string text = to_ascii(two_cells_and_a_door(), {true});
    CHECK_HAS(text, "\x1B[38;5;213ma");
    CHECK_HAS(text, "\x1B[38;5;213mA");
}

TEST_CASE("JSON escapes users' text, and has one map row to a line when pretty") {
    CHECK_HAS(to_json(two_cells_and_a_door()), R"("name":"bra\"ss\u000a")");
    CHECK_HAS(to_json(two_cells_and_a_door(), {true}), "\n    \"#...+...#\",\n");
}

TEST_CASE("every writer refuses a floor of the wrong size") {
    Level level = two_cells_and_a_door();
    level.floors[0].cells.resize(5);
    const std::vector<std::function<std::string()>> writers = {[&] { return to_json(level); },
                                                               [&] { return to_ascii(level); },
                                                               [&] { return to_svg(level); },
                                                               [&] { return to_dot(level); },
                                                               [&] { return to_tmj(level); },
                                                               [&] { return to_glb(level); },
                                                               [&] { return to_html(level); },
                                                               [&] { return to_moving_ai(level, 0); },
                                                               [&] { return contact_sheet_png(std::span(&level, 1)); }};
    for (const auto& writer : writers) CHECK_HAS(test::error_of(writer), "floor 0 is not 9 x 3");
}

TEST_CASE("ASCII marks what version 2 adds, and lists the types of the rooms") {
    Level level = two_cells_and_a_door();
    level.seed.clear();
    level.floors[0] = {
        "##|######"
        "#..-...__"
        "#########",
        -1};
    level.rooms = {{0, 0, {0, 0, 6, 3}}};
    level.rooms[0].type = "wine_cellar\x1B";
    level.locks = {{0, LockKind::secret, "window", {}, {{6, 1, 0}}, {5, 1, 0}}};
    level.items = {{0, ItemKind::objective, "", "safe", {2, 1, 0}}};
    level.items[0].required = true;
    level.spawns = {{0, "cat", {4, 1, 0}}};
    level.lights = {{0, "lamp", {5, 1, 0}, 3}};
    CHECK(to_ascii(level) == R"(level: 1 room, 1 floor, 1 lock and 1 objective

Floor 0 (cellar), from x=0 y=0
##|######
#@0-;'/!_
#########
  wine cellar\u001b [3,1]

Legend
  @ start  ! goal  0 required objective  / window to climb  ; spawn  ' light
  # wall  _ ground  | window  - low furniture
  / the window at [6,1,0]
  0 the safe at [2,1,0]
)");
}

TEST_CASE("in version 1 a secret lock of the type window is a secret door") {
    Level level = two_cells_and_a_door();
    level.locks = {{0, LockKind::secret, "window", {}, {{4, 1, 0}}, {3, 1, 0}}};
    CHECK_HAS(to_ascii(level), "#@a.?..!#");
}
