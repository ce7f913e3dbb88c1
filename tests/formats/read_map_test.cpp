#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;

TEST_CASE("a Moving AI map reads the same however it was saved") {
    for (const char* text : {"type octile\nheight 2\nwidth 4\nmap\n.GS@\nOTW.\n",
                             "type octile\r\nwidth 4\r\nheight 2\r\nmap\r\n.gs@\r\notw.",
                             "\xEF\xBB\xBF\nType  Octile \nHEIGHT\t2\nwidth 4\nmap\n.GS@ \nOTW.\n\n"}) {
        const Level level = read_map(text);
        CHECK((level.width == 4 && level.floors[0].cells == "...##%~." && !level.contains(level.start)));
    }
}

TEST_CASE("a text map may have short rows, and marks for the start and the goal") {
    const Level level = read_map("####\n#@:!#\n ###\n\n");
    CHECK(level.floors[0].cells == "#### #.:.# ### ");
    CHECK((level.start == Cell{1, 1, 0} && level.goal == Cell{3, 1, 0}));
}

TEST_CASE("a text map with ground, windows or low furniture is a level of version 2") {
    const Level level = read_map("@_|-!");
    CHECK(level.floors[0].cells == "__|-.");
    CHECK_HAS(to_json(level), R"("version":2)");
    CHECK(to_moving_ai(level, 0).ends_with("\n..@T.\n"));
    CHECK_HAS(to_json(read_map("@.!")), R"("version":1)");
}

TEST_CASE("a bad map gets its line and its cause") {
    const auto error = [](const std::string& text) { return test::error_of([&] { read_map(text, "m"); }); };
    CHECK(error("type tile\nheight 1\nwidth 1\nmap\n.") ==
          R"(m:1: the map's type is "tile"; only "octile" can be read)");
    CHECK(error("type octile\nheight 2\nwidth 1\nmap\n.") == "m:5: the map has 1 row, but its height is 2");
    CHECK(error("type octile\nheight 1\nwidth 1\nmap\n.\n.") == "m:6: the map has more rows than its height of 1");
    CHECK(error("type octile\nheight 1\nwidth 3\nmap\n..") == "m:5: the row has 2 cells, but the width is 3");
    CHECK_HAS(error("type octile\nheight 99999\nwidth 99999\nmap\n"), "larger than the limit");
    CHECK_HAS(error("###\n#7#"),
              R"(m:2: unknown terrain "7" in row 2, column 2; say what it is, as in --legend '7=#')");
    CHECK_HAS(error("#\xE2\x80\x8B#"), "(\\u200b) in row 1, column 2");
    CHECK_HAS(error("@@@\n@.@"), "a wall is #");
}

TEST_CASE("in a map, a comment begins the line or follows a blank, and any other slash is refused") {
    CHECK(read_map("// a yard\n#@.# // north\n  // no row\n#.!#\t//south").floors[0].cells == "#..##..#");
    const std::string header = "type octile\nheight 1// one row\nwidth 2\nmap\n";
    CHECK(read_map(header + "// its row\n.T // a tree").floors[0].cells == ".%");
    const auto error = [](const std::string& text) { return test::error_of([&] { read_map(text, "m"); }); };
    CHECK_HAS(error("######\n#.//.# // a ramp"), R"(m:2: unknown terrain "/" in row 2, column 3)");
    CHECK_HAS(error("/##\n#.#"), R"(m:1: unknown terrain "/" in row 1, column 1)");
    CHECK_HAS(error(header + ".T// a tree"),
              R"(m:5: a Moving AI map has . G S @ O T and W, but there is unknown terrain "/" in row 1, column 3)");
}

TEST_CASE("fields that skulk does not know are written back") {
    const std::string json =
        to_json(test::level_from({"@.!"}, R"("mine": {"id": 12345678901234567891, "a": [0.1, "\""]},
        "items": [{"kind": "objective", "at": [1,0,0], "worth": 3}])"));
    CHECK_HAS(json, R"("mine":{"id": 12345678901234567891, "a": [0.1, "\""]})");
    CHECK_HAS(json, R"("at":[1,0,0],"worth":3})");
}
