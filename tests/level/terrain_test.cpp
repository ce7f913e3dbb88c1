// Holds all that restates the table of terrain to that table.

#include "level/terrain.hpp"

#include <map>

#include "level/bit_grid.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// One row that has every kind of terrain, so many times over.
Level every_terrain(int times = 1) {
    std::string cells;
    for (int i = 0; i < times; ++i) cells += terrain::all;
    return terrain::one_floor(count(cells), 1, cells);
}

std::vector<std::string> lines_with(const std::string& file, std::string_view part) {
    std::vector<std::string> lines = test::lines_of(test::source_file(file));
    std::erase_if(lines, [&](const std::string& line) { return !test::has(line, part); });
    return lines;
}

// The characters as a regular expression lists them in brackets.
std::string character_class(std::string_view characters) {
    std::string text;
    for (const char c : characters) text += cat(c == '-' ? "\\\\" : "", c);
    return text;
}

}  // namespace

TEST_CASE("the viewer's table of terrain is the library's") {
    const std::vector<std::string> rows = lines_with("apps/viewer/terrain.js", "{ walkable: ");
    REQUIRE(rows.size() == terrain::kinds.size());
    const auto flag = [](bool is_set) { return is_set ? "true" : "false"; };
    for (int i = 0; i < count(rows); ++i) {
        const char c = terrain::all[i];
        CHECK_HAS(rows[i], cat(c == terrain::outside ? "OUTSIDE = " : cat("['", c, "', "),
                               "{ walkable: ", flag(terrain::walkable(c)), ", opaque: ", flag(terrain::opaque(c)),
                               ", hides: ", flag(terrain::hiding(c))));
    }
}

TEST_CASE("the schemas allow the terrain of the table") {
    CHECK(count(lines_with("rules/schemas/level.json", cat("\"^[", character_class(terrain::all), "]+$\""))) == 1);
    CHECK(!lines_with("rules/schemas/rules.json", cat("\"^[", character_class(terrain::in_drawings.characters()), "Eo"))
               .empty());
}

TEST_CASE("the manual's table of terrain is the library's") {
    const std::vector<std::string> lines = test::lines_of(test::source_file("docs/formats.md"));
    const int first = index_of(lines, "| Character | Meaning | Walkable | Blocks sight |") + 2;
    REQUIRE(first >= 2);
    const auto word = [](bool is_set) { return is_set ? "yes" : "no"; };
    for (int i = 0; i < count(terrain::kinds); ++i) {
        const char c = terrain::all[i];
        const std::string& row = lines.at(first + i);
        CHECK_HAS(row, c == terrain::outside ? "| space |" : cat("| `", c == '|' ? "\\" : "", c, "` |"));
        CHECK_HAS(lower_case(row), "| " + in_words(terrain::kinds[i].name));
        CHECK_HAS(row, cat("| ", word(terrain::walkable(c)), " | ", word(terrain::opaque(c)), " |"));
    }
    CHECK(lines.at(first + count(terrain::kinds)).empty());
}

TEST_CASE("the tiles of the first release keep their numbers") {
    CHECK(terrain::all.starts_with(" #%~.:+*<>"));
    const std::string map = to_tmj(every_terrain());
    CHECK_HAS(map, "[0,1,2,3,4,5,6,7,8,9");
    CHECK_HAS(map, R"({"id":0,"type":"wall")");
    CHECK_HAS(map, R"({"id":8,"type":"stairs_down")");
    CHECK_HAS(map, R"({"id":11,"type":"low_furniture")");
    CHECK_HAS(to_tmj(terrain::one_floor(1, 1, ".")), R"("tilecount": 9,)");
}

TEST_CASE("every kind of terrain is in the legends, and stays walkable or not in a Moving AI map") {
    const Level level = every_terrain();
    const Level back = read_map(to_moving_ai(level, 0));
    for (int i = 0; i < count(terrain::kinds); ++i) {
        const char c = terrain::all[i];
        CHECK(terrain::walkable(back.at({i, 0, 0})) == terrain::walkable(c));
        if (c == terrain::outside) continue;
        const std::string name = in_words(terrain::kinds[i].name);
        CHECK_HAS(to_ascii(level), cat(c, ' ', name));
        if (c == terrain::wall || c == terrain::floor) continue;
        // An architect's plan has words of its own for some.
        const std::map<char, std::string> on_plans = {{terrain::cover, "tall cover"},
                                                      {terrain::refuge, "hiding place"},
                                                      {terrain::doorway, "door"},
                                                      {terrain::ground, "grounds"}};
        CHECK_HAS(to_svg(level), cat('>', on_plans.contains(c) ? on_plans.at(c) : name, '<'));
    }
}

TEST_CASE("walkable cells found eight at a time are those of the table") {
    const Level level = every_terrain(17);
    const BitGrid grid = BitGrid::walkable(level);
    for (int x = 0; x < level.width; ++x) CHECK(grid.test({x, 0, 0}) == terrain::walkable(level.at({x, 0, 0})));
}
