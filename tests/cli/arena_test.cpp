#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

TEST_CASE("an arena is solved, checked and written in each of its formats") {
    const Shell shell;
    REQUIRE(shell.run(R"(skulk solve "$SOURCE/examples/arenas/courtyard.json" -o a.json)").exit == 0);
    const Outcome checked = shell.run("skulk check a.json --explain");
    CHECK(checked.exit == 0);
    CHECK_HAS(checked.err, "take down enemy 1");
    CHECK_HAS(checked.err, "1 arena, 0 faulty");
    CHECK(shell.run("skulk solve a.json").out == shell.run("skulk export a.json").out);
    CHECK_HAS(shell.run("skulk export a.json -f ascii").out, "x takedown");
    CHECK_HAS(shell.run("skulk export a.json -f svg").out, "courtyard: 2 enemies, 3 obstacles and a run of");
    CHECK(shell.run("skulk export a.json -f png").out.starts_with("\x89PNG"));
    CHECK_HAS(shell.run("skulk export a.json -f html").out, "skulk/arena/main.js");
    CHECK_HAS(shell.run("skulk export a.json -f glb").err, "an arena cannot be written as glb");

    const Outcome faulty = shell.run(R"(sed 's/"speed":18/"speed":9/' a.json | skulk check)");
    CHECK(faulty.exit == 1);
    CHECK_HAS(faulty.out, "courtyard: the player is too fast");
    const Outcome unsolved = shell.run(R"(sed 's/"uses":1/"uses":0/' a.json | skulk solve --resolution 1.5)");
    CHECK(unsolved.exit == 1);
    CHECK_HAS(unsolved.err, "no run found at a resolution of 1.5 units within the time limit of 30 s");
}

TEST_CASE("evolve writes the same arenas and scores for any number of jobs, and its seeds can be pinned") {
    const Shell shell;
    shell.write(
        "r.json",
        R"({"method": "arena", "population": 12, "generations": 4, "fitness": {"points": 500}, "enemies": {"patrols": 0}})");
    REQUIRE(shell.run("skulk evolve r.json --seed 7 --count 2 -j 1 -o 'one/{seed}.json' --scores one/s.csv").exit == 0);
    REQUIRE(shell.run("skulk evolve r.json --seed 7 --count 2 -j 3 -o 'two/{seed}.json' --scores two/s.csv").exit == 0);
    CHECK(shell.run("diff -r one two && skulk check one/7.json one/7-2.json").exit == 0);
    CHECK(test::lines_of(shell.read("one/s.csv")).at(5).starts_with("7,1,4,"));
    CHECK_HAS(shell.run("skulk evolve r.json --seed 7 --scores s.svg --explain").err, "generation 4/4");
    CHECK_HAS(shell.read("s.svg"), "Fitness by generation");
    CHECK(shell.run("skulk pin r.json --seed 7 -o p.json && skulk verify p.json").exit == 0);
    CHECK_HAS(shell
                  .run("sed -i s/12/13/ r.json && sed -i 's/500}/500}, \"arena\": {\"first_wait\": 1}/' r.json && "
                       "skulk verify p.json")
                  .out,
              "first differs at the arena stage");
}
