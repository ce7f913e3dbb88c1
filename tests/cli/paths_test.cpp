#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

TEST_CASE("paths writes each of its formats, for a map or any floor of a level") {
    const Shell shell;
    const std::string paths =
        R"(skulk paths "$SOURCE/examples/depot.txt" --sketch "$SOURCE/examples/sketches/wander.png" --clearance 0 )";
    CHECK_HAS(
        shell.run(paths + "--seed 7").out,
        R"({"format":"skulk-paths","version":1,"seed":"7","floor":0,"width":61,"height":31,"paths":[{"closed":true,"points":[[)");
    CHECK_HAS(shell.run(paths + "--seed 7 -f ascii").out, "ooo");
    CHECK(shell.run(paths + "--seed 7 -o a.png && " + paths + "--seeds 1..3 -o b.svg").exit == 0);
    CHECK(shell.read("a.png").starts_with("\x89PNG"));
    CHECK_HAS(shell.read("b.svg"), "seed 3");
    CHECK(shell.run(paths + "--seeds 1..9 -j 1").out == shell.run(paths + "--seeds 1..9 -j 3").out);
    CHECK_HAS(shell.run(paths + "--seed 7 -f glb").err, "paths cannot be written as glb");
    CHECK_HAS(shell.run(paths + "--seed 7 --simplify 1,5").err, "--simplify takes a number");
    CHECK(shell.run(paths + "--seed 7 --min-length 9000").exit == 1);

    const std::string level =
        R"(skulk generate classic --seed 1 | skulk paths --sketch "$SOURCE/examples/sketches/box.txt" --seed 1 )";
    CHECK(shell.run(level + "--floor 2").exit == 0);
    CHECK(shell.run(level + "--floor 2").out != shell.run(level + "--floor 1").out);
    CHECK_HAS(shell.run(level + "--floor 3").err, "--floor takes a whole number from 0 to 2");
}

TEST_CASE("a rule file names a sketch from its own folder, and is printed with it") {
    const Shell shell;
    shell.write("sub/r.json", R"({"extends": "stealth", "security": {"patrol": {"sketch": "beat.png"}}})");
    CHECK_HAS(shell.run("skulk check sub/r.json").err, "sub/r.json:1: there is no sketch file");
    const Outcome made =
        shell.run(R"(cp "$SOURCE/examples/sketches/wander.png" sub/beat.png && skulk generate sub/r.json --seed 1)");
    CHECK_HAS(made.out, R"("duty":"sketch")");
    CHECK(shell.run("skulk rules sub/r.json -o r.json && rm sub/beat.png && skulk generate r.json --seed 1").out ==
          made.out);
    CHECK_HAS(
        shell.run(R"(skulk guard "$SOURCE/examples/depot.txt" --sketch "$SOURCE/examples/sketches/round.txt" --seed 1)")
            .out,
        R"("duty":"sketch")");
}
