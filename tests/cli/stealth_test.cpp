#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

TEST_CASE("guard, solve and check work on one another's output") {
    const Shell shell;
    const Outcome outcome = shell.run(
        R"(skulk guard "$SOURCE/examples/depot.txt" --guards 5 --cameras 3 --seeds 1..3 | skulk solve --rrt 3 | tee l.jsonl | skulk check)");
    CHECK(outcome.exit == 0);
    CHECK_HAS(outcome.err, "3: ticks ");
    CHECK_HAS(outcome.err, "3 levels, 0 faulty");
    CHECK_HAS(shell.read("l.jsonl"), R"("guards":5,"cameras":3)");
    CHECK_HAS(shell.read("l.jsonl"), R"("rrt_success":)");
}

TEST_CASE("check and solve take a margin and a distance, and guard gives a fair level unless told otherwise") {
    const Shell shell;
    const std::string depot = R"(skulk guard "$SOURCE/examples/depot.txt" --seed 1 )";
    CHECK(shell.run(depot + "| skulk check --margin 2 --distance 1.5").exit == 0);
    const Outcome old = shell.run(depot + "--rules stealth -o old.json; skulk check old.json --margin 2 --explain");
    CHECK(old.exit == 1);
    CHECK_HAS(old.out, "the run is not fair at tick");
    CHECK_HAS(old.err, "1: tightest moment: at tick");
    CHECK(shell.run("skulk solve old.json --margin 2 --distance 1 | tee new.json | skulk check").exit == 0);
    CHECK_HAS(shell.read("new.json"), R"("margin":2,"distance":1})");
    CHECK(shell.run("skulk check old.json --margin 99").exit == 2);
    CHECK_HAS(shell.run(R"(skulk solve "$SOURCE/examples/arenas/courtyard.json" --margin 1)").err, "not arenas");
}

TEST_CASE("guard posts as many as the level had, and names files by its own seeds") {
    const Shell shell;
    CHECK(shell.run("skulk generate --seed 7 | skulk guard --seeds 1..2 -o '{seed}.json'").exit == 0);
    CHECK(shell.files() == std::vector<std::string>{"1.json", "2.json"});
    CHECK_HAS(shell.run("skulk export 2.json -f json").out, R"("guards":13,"cameras":8)");
}

TEST_CASE("guard says what it lacks") {
    const Shell shell;
    shell.write("m.txt", "#####\n#.#.#\n#.#.#\n#####\n");
    for (const auto& [options, exit, cause] : std::vector<std::tuple<std::string, int, std::string>>{
             {"", 2, "needs --start X,Y"},
             {"--start 1 --goal 3,1", 2, "--start takes X,Y"},
             {"--start 1,9 --goal 3,1", 2, "lies outside the map"},
             {"--start 0,0 --goal 3,1", 2, "the start at [0,0,0] is not on a walkable cell"},
             {"--start 1,1 --goal 3,1", 1, "unreachable"},
             {"--start 1,1 --goal 1,2 --cameras 0 --guards 9", 1, "the way is shut"},
             {"--start 1,1 --goal 1,2 --guards -1", 2, "--guards takes a whole number"}}) {
        const Outcome outcome = shell.run("skulk guard m.txt --seed 1 " + options);
        CHECK(outcome.exit == exit);
        CHECK_HAS(outcome.err, cause);
    }
}

TEST_CASE("solve without a run exits 1, names who shuts the way, and leaves the file alone") {
    const Shell shell;
    const std::string level =
        R"({"format": "skulk-level", "version": 1, "width": 5, "height": 1, "floors": [{"rows": ["....."]}],
        "start": [0,0,0], "goal": [4,0,0], "observers": [{"id": 7, "type": "guard", "floor": 0, "range": 1, "fov": 90, "route": [[0,2,0,0]]}]})";
    shell.write("l.json", level);
    const Outcome outcome = shell.run("skulk solve l.json -o l.json");
    CHECK(outcome.exit == 1);
    CHECK(outcome.err == "skulk: error: l.json:1: no run: the way is shut at [2,0,0] by guard 7\n");
    CHECK(shell.read("l.json") == level);
    CHECK(shell.files() == std::vector<std::string>{"l.json"});
}

TEST_CASE("solve keeps the user's own fields of a run") {
    CHECK_HAS(Shell().run(R"(skulk generate --seed 1 | sed 's/"run":{/&"by":"me",/' | skulk solve)").out,
              R"("by":"me"})");
}

TEST_CASE("a batch refuses to wait for a metric that only solve measures") {
    const Outcome outcome = Shell().run("skulk generate --seed 1 --where 'risk<1'");
    CHECK(outcome.exit == 2);
    CHECK_HAS(outcome.err, "skulk solve --rrt");
}

TEST_CASE("a solve that fails makes no file") {
    const Shell shell;
    CHECK(
        shell
            .run(
                R"(sed 's/"time_limit": 30/"time_limit": 3/' "$SOURCE/examples/arenas/courtyard.json" | skulk solve -o new.json)")
            .exit == 1);
    CHECK(shell.files().empty());
}
