#include "base/grid.hpp"
#include "interior/prefab.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

std::string rules_with(std::vector<std::string> rows, int row = 0, const std::string& replacement = "") {
    if (!replacement.empty()) rows[row] = replacement;
    std::string text = R"({"start": "line", "steps": [{"apply": "p"}], "security": false,
        "patterns": {"p": {"do": [{"fork": "A", "room": "K"}, {"objective": "K"}, {"tag": "K", "as": ["cell"]}]}},
        "layouts": {"cell": {"tags": ["cell"], "rows": [)";
    for (const std::string& each : rows) text += cat("\n\"", each, "\",");
    return text + "]}}}";
}

std::vector<std::string> cell() {
    std::vector<std::string> rows = {"   ####E####", "   #.......#", "   #.1.?.2.#", "   #o.....:#", "   #########"};
    rows.resize(15);
    return rows;
}

std::string error_with(int row, const std::string& replacement) {
    return test::error_of([&] { Rules::parse(rules_with(cell(), row, replacement), "r.json"); });
}

}  // namespace

TEST_CASE("a room's tag chooses a drawing, which is turned to fit and offers its free cell") {
    const Rules rules = Rules::parse(rules_with(cell()));
    for (int seed = 1; seed <= 30; ++seed) {
        const Level level = generate(rules, cat(seed));
        CHECK(level.rooms[2].layout == "cell");
        const Box& box = level.rooms[2].box;
        const int across = std::abs(level.items[0].at.x - box.x - 7);
        const int down = std::abs(level.items[0].at.y - box.y - 7);
        CHECK(std::minmax(across, down) == std::minmax(3, 4));
    }
}

TEST_CASE("a drawing that cannot work is refused, with its place and why") {
    CHECK(error_with(3, "   #o..#.#:#") == "no error");
    CHECK_HAS(error_with(3, "   #o....#%#X"), "r.json:7: layout \"cell\", row 4, column 13: unknown mark");
    CHECK_HAS(error_with(0, "   #########"), "it has no exit");
    CHECK_HAS(error_with(0, "   ###E#####"), "must be in the middle of a side");
    CHECK_HAS(error_with(0, "   ##.#E####"), "a gap in the outer wall");
    CHECK_HAS(error_with(1, "   #...%...#"), "needs plain floor behind it");
    CHECK_HAS(error_with(4, "   #### ####"), "the outside touches floor");
    CHECK_HAS(error_with(2, "   #########"), "row 4, column 5: this is unreachable");
    CHECK_HAS(error_with(2, "   ####?####"), "when each ? is cover");
    CHECK_HAS(error_with(2, "   #.1.?.1.#"), "patrol stop 1 is used twice");
    CHECK_HAS(test::error_of([] {
                  Rules::parse(rules_with({"#E#", "#.#", "###"}));
              }),
              "a drawing has 15 rows of 15 marks");
}

TEST_CASE("a clump of a million marks settles") {
    Grid<char> marks({0, 0, 1000, 1000});
    marks.each([&](Point at) { marks[at] = interior::mark::maybe_cover; });
    interior::settle_clump(marks, {500, 500}, '%');
    CHECK(marks[Point{0, 999}] == '%');
}
