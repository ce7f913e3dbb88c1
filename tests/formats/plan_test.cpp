// The architect's plans of version 2 levels, judged by the texts of their SVG.

#include "skulk/formats.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// A house in a garden, with a room of 6 x 3 cells and one of 2 x 3.
Level small_house() {
    Level level;
    level.width = 13;
    level.height = 7;
    level.floors = {
        {"_____________"
         "_###|#######_"
         "_#......#..#_"
         "_#......+..#_"
         "_#......#..#_"
         "_###+#######_"
         "_____________",
         0}};
    level.start = {0, 6, 0};
    level.goal = {1, 6, 0};
    level.rooms = {{0, 0, {1, 1, 8, 5}}, {1, 0, {8, 1, 4, 5}}};
    level.rooms[0].parts = {{2, 2, 6, 3}};
    level.rooms[0].type = "great_hall";
    level.rooms[1].parts = {{9, 2, 2, 3}};
    level.rooms[1].type = "corridor";
    return level;
}

bool plan_says(const Level& level, std::string_view words) {
    return test::has(to_svg(level), cat('>', words, "</text>"));
}

}  // namespace

TEST_CASE("a plan labels rooms by type, but not corridors, and not on a contact sheet") {
    const Level level = small_house();
    CHECK(plan_says(level, "great hall"));
    CHECK(!plan_says(level, "corridor"));
    CHECK(!test::has(contact_sheet_svg(std::span(&level, 1)), "hall"));
}

TEST_CASE("a label is turned, then abbreviated, and then left out") {
    Level level = small_house();
    level.rooms[1].type = "scullery";
    CHECK(plan_says(level, "scullery"));
    CHECK_HAS(to_svg(level), "rotate(-90)");
    level.rooms[1].type = "conservatory";
    CHECK_HAS(to_svg(level), ">conserv");
    CHECK(!plan_says(level, "conservatory"));
    for (int i = 0; i < 6; ++i) level.items.push_back({i, ItemKind::tool, "", "", {9 + i % 2, 2 + i / 2, 0}});
    CHECK(!test::has(to_svg(level), ">con"));
}

TEST_CASE("a plan tells windows, partitions and railings apart, and its legend has only what it shows") {
    Level level = small_house();
    CHECK(plan_says(level, "window"));
    for (const char* absent : {"bars or glass", "fence or railing", "dark", "tree", "paving", "required objective"})
        CHECK(!plan_says(level, absent));
    level.floors[0].cells[2 * 13 + 8] = '|';
    CHECK(plan_says(level, "bars or glass"));
    level.floors[0].cells[12] = '|';
    CHECK(plan_says(level, "fence or railing"));
    level.floors[0].lit.assign(level.floors[0].cells.size(), '0');
    CHECK(plan_says(level, "dark"));
}

TEST_CASE("users' types stay text in a plan") {
    Level level = small_house();
    level.rooms[0].type = "<b>&";
    level.rooms[0].zone = "<b>";
    level.spawns = {{0, "<b>", {2, 2, 0}}};
    level.locks = {{0, LockKind::secret, "<b>", {}, {{8, 3, 0}}, {7, 3, 0}}};
    CHECK(!test::has(to_svg(level), "<b>"));
    CHECK(plan_says(level, "&lt;b&gt;&amp;"));
}
