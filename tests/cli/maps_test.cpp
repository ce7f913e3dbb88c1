#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

constexpr const char* vault_text =
    "A vault\n"
    "xxxxxxxxxxxxxxxxxx\n"
    "x@.a.x...........x\n"
    "x....A...........x\n"
    "x....x...........x\n"
    "x....x....xxx....x\n"
    "x....x....xxx....x\n"
    "x....x...........x\n"
    "x....x...........x\n"
    "x....x..........!x\n"
    "xxxxxxxxxxxxxxxxxx\n";

}  // namespace

TEST_CASE("every command that takes a level takes a map with a legend, from a file or a pipe") {
    const test::Shell shell;
    shell.write("vault.txt", vault_text);
    shell.write("legend", "x=wall\n");
    for (const char* command : {"check", "solve", "export", "guard --seed 1 --guards 1 --cameras 0", "stats",
                                R"(paths --seed 1 --sketch "$SOURCE/examples/sketches/box.txt" --clearance 0)"}) {
        INFO(command);
        const test::Outcome named = shell.run(cat("skulk ", command, " vault.txt --legend 'x=#'"));
        CHECK(named.exit == 0);
        CHECK(shell.run(cat("iconv -t UTF-16 vault.txt | skulk ", command, " --legend legend")).out == named.out);
        const test::Outcome refused = shell.run(cat("skulk ", command, " vault.txt"));
        CHECK(refused.exit == 2);
        CHECK_HAS(refused.err, "vault.txt:2:");
    }
}

TEST_CASE("a map without ends is refused by check, and given some by export") {
    const test::Shell shell;
    shell.write("hall.txt", "#####\n#...#\n#####\n");
    CHECK_HAS(shell.run("skulk check hall.txt").err, "hall.txt: the map needs --start X,Y");
    CHECK(shell.run("skulk check hall.txt --start 1,1 --goal 3,1").exit == 0);
    const test::Outcome exported = shell.run("skulk export hall.txt -o hall.tmx && skulk check hall.tmx");
    CHECK(exported.exit == 0);
    CHECK_HAS(exported.err, "as with --start 3,1 --goal 1,1");
    CHECK(holds(shell.files(), "skulk-tiles.png"));
}

TEST_CASE("no output replaces a designer's map, its legend or its tileset") {
    const test::Shell shell;
    shell.write("vault.txt", vault_text);
    shell.write("legend.txt", "x=#\n");
    shell.write("tiles.json", R"({"tilecount": 1, "tiles": [{"id": 0, "type": "floor"}]})");
    shell.write(
        "map.json",
        R"({"width": 2, "height": 1, "tilewidth": 8, "tileheight": 8, "tilesets": [{"firstgid": 1, "source": "tiles.json"}],
        "layers": [{"type": "tilelayer", "width": 2, "height": 1, "data": [1, 1]}]})");
    const std::string before = shell.run("cat *").out;
    for (const char* command : {"solve vault.txt --legend legend.txt -f json -o vault.txt",
                                "export vault.txt --legend legend.txt -o legend.txt", "export map.json -o map.json",
                                "export map.json -o tiles.json", "stats map.json -o tiles.json",
                                "guard map.json --start 0,0 --goal 1,0 -o tiles.json"}) {
        INFO(command);
        CHECK_HAS(shell.run(cat("skulk ", command)).err, "would replace the");
    }
    CHECK(shell.run("cat *").out == before);
}

TEST_CASE("the recipe for CI proves an edited Tiled map, and fails one that cannot be won") {
    const test::Shell shell;
    REQUIRE(shell.run(R"(skulk solve "$SOURCE/examples/maps/cellar.txt" -o good.tmx)").exit == 0);
    const std::string move_key = R"sh(sed -i '/name="key_1"/s/ x="[0-9]*"/ x="X"/' good.tmx)sh";
    const auto with_x = [&](const char* x) { return std::string(move_key).replace(move_key.find('X'), 1, x); };
    const test::Outcome stale = shell.run(with_x("32") + " && skulk check good.tmx");
    CHECK(stale.exit == 1);
    CHECK_HAS(stale.err, "good.tmx: the level's run is stale");
    const test::Outcome solved = shell.run(R"("$SOURCE/examples/maps/ci.sh" good.tmx)");
    CHECK((solved.exit == 0 && !test::has(solved.err, "stale") && holds(shell.files(), "good.json")));
    const test::Outcome lost = shell.run(with_x("176") + R"( && "$SOURCE/examples/maps/ci.sh" good.tmx)");
    CHECK(lost.exit == 1);
    CHECK_HAS(lost.err, "good.tmx: ");
}
