#include "skulk/read.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

TEST_CASE("the example campaign is the one that was pinned, and rises in size and in guards") {
    const Shell shell;
    REQUIRE(shell.run(R"("$SOURCE"/examples/campaign/ci.sh out)").exit == 0);
    CHECK(shell.files() == std::vector<std::string>{"out/01-cottage-7.glb", "out/02-manor-7.glb", "out/03-museum-7.glb",
                                                    "out/04-prison-7.glb"});
    std::pair<std::size_t, std::size_t> before;
    for (const std::string& line :
         test::lines_of(shell.run(R"(skulk generate --pins "$SOURCE"/examples/campaign/pins/*)").out)) {
        const Level level = read_level(line);
        CHECK((level.rooms.size() > before.first && level.observers.size() > before.second));
        before = {level.rooms.size(), level.observers.size()};
    }
    CHECK(before.first > 0);
}

TEST_CASE("several rule sets give what each gives alone, and never share a file") {
    const Shell shell;
    CHECK(shell.run("skulk generate classic dungeon --seeds 1..2").out ==
          shell.run("skulk generate classic --seeds 1..2; skulk generate dungeon --seeds 1..2").out);
    CHECK(shell.run("skulk generate classic dungeon --seeds 1..2 -o '{seed}.json'").exit == 2);
    CHECK_HAS(shell.run("skulk pin classic dungeon --seed 1 -o pins.json").err, "{rules}");
    CHECK(shell.files().empty());
}

TEST_CASE("generate --pins builds just what is listed, and refuses a level that has changed") {
    const Shell shell;
    shell.write("mine.json", R"({"extends": "stealth", "rooms": 10})");
    REQUIRE(shell.run("skulk pin mine.json --set map.tile=4 --seeds 5,vault -o pins.json").exit == 0);
    const Outcome pinned = shell.run("skulk generate --pins pins.json");
    CHECK(test::lines_of(pinned.out).size() == 2);
    CHECK(pinned.out == shell.run("skulk generate mine.json --set map.tile=4 --seeds 5,vault").out);
    shell.write("mine.json", R"({"extends": "stealth", "rooms": 12})");
    CHECK(shell.run("skulk generate --pins pins.json").exit == 1);
}

TEST_CASE("init writes a rule file whose every suggestion works, and replaces nothing") {
    for (const std::string set : {"", "mansion", "bank@2", "dungeon", "bank", "arena"}) {
        CAPTURE(set);
        const Shell shell;
        const std::string make = set == "arena" ? "skulk check" : "skulk generate --seed 1";
        REQUIRE(shell.run(cat("skulk init ", set, " -o mine.json && ", make, " mine.json")).exit == 0);
        CHECK(shell.files() == std::vector<std::string>{"mine.json", "rules.schema.json"});
        CHECK(shell.run(cat(R"(sed -i 's|// "|"|' mine.json && )", make, " mine.json")).exit == 0);
        const std::string edited = shell.read("mine.json");
        CHECK(shell.run("skulk init -o mine.json").exit == 2);
        CHECK(shell.read("mine.json") == edited);
    }
}

TEST_CASE("help, and the slips that a new user makes, are answered") {
    const Shell shell;
    CHECK(shell.run("skulk help generate").out == shell.run("skulk generate --help").out);
    CHECK(shell.run("skulk help").out == shell.run("skulk --help").out);
    CHECK_HAS(shell.run("skulk help generat").err, "generate");
    CHECK_HAS(shell.run("skulk generate --set rooms=10-14").err, "[10,14]");
    CHECK_HAS(shell.run("skulk generate --set difficulty=hard").err, "security.difficulty=hard");
    CHECK_HAS(shell.run(R"(skulk generate --seed 1 --set 'layouts.chapel.tags=["gaol"]')").err,
              R"(did you mean "goal")");
}

TEST_CASE("sizes and counts work in --where and in stats") {
    const Shell shell;
    int with_chapel = 0;
    for (const std::string& line : test::lines_of(shell.run("skulk generate dungeon --seeds 1..30").out))
        with_chapel += any_of(read_level(line).rooms, [](const Room& room) { return room.layout == "chapel"; }) ? 1 : 0;
    const Outcome kept = shell.run("skulk generate dungeon --seeds 1..30 --where 'layout:chapel>=1' --where 'width>1'");
    CHECK(count(test::lines_of(kept.out)) == with_chapel);
    CHECK((with_chapel > 0 && with_chapel < 30));
    CHECK_HAS(shell.run("skulk generate classic --seeds 1..3 | skulk stats --count tag:goal").out, "tag:goal");
}
