// No output replaces an input of another kind, under any name, and a refused command leaves the folder as it was.

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

namespace {

// A folder with an input of each kind.
class Workplace : public Shell {
public:
    Workplace() {
        write("mine.json", R"({"extends": "stealth", "rooms": 10})");
        write("breed.svg", R"({"method": "arena", "population": 4, "generations": 1})");
        write("yard.txt", "#########\n#@......#\n#.%%..%.#\n#......!#\n#########\n");
        write("yard.map", "type octile\nheight 3\nwidth 5\nmap\n.....\n..@..\n.....\n");
        write("box.txt", test::source_file("examples/sketches/box.txt"));
        REQUIRE(run("skulk guard yard.txt --guards 0 --cameras 0 --seed 2 -o 2.json && "
                    "skulk pin mine.json --seed 1 -o pins")
                    .exit == 0);
    }

    void check_refused(const std::string& command) const {
        const std::string listing = "find . -printf '%p %i %s %l\\n' | sort";
        const std::string before = run(listing).out;
        const Outcome outcome = run("skulk " + command);
        INFO(command);
        CHECK(outcome.exit == 2);
        CHECK_HAS(outcome.err, "would replace");
        CHECK(run(listing).out == before);
    }
};

}  // namespace

TEST_CASE("no command writes over an input of another kind") {
    const Workplace folder;
    for (const char* command : {
             "generate mine.json --seed 1 -o mine.json",
             "guard yard.txt --seed 1 -o yard.txt",
             "guard yard.txt --seed 1 -f json -o yard.txt",
             "guard yard.map --start 0,0 --goal 4,2 --seed 1 -o yard.map",
             "guard yard.txt --rules mine.json --seed 1 -o mine.json",
             "guard yard.txt --sketch box.txt --seed 1 -o box.txt",
             "guard 2.json --seed 1 -f ascii -o 2.json",
             "paths 2.json --sketch box.txt --seed 1 -o 2.json",
             "paths yard.txt --sketch box.txt --seed 1 -o box.txt",
             "export 2.json -f png -o 2.json",
             "solve 2.json -f html -o 2.json",
             "stats 2.json -o 2.json",
             "pin mine.json --seed 1 -o mine.json",
             "verify pins --junit pins",
             "evolve breed.svg --seed 1 -o breed.svg --scores new/scores.csv",
             "evolve breed.svg --seed 1 --scores breed.svg -o new/arena.json",
             "evolve breed.svg --seed 1 --scores both.svg -o ./both.svg",
         }) {
        folder.check_refused(command);
    }
}

TEST_CASE("an input is recognised under any of its names") {
    const Workplace folder;
    REQUIRE(folder.run("ln -s mine.json soft && ln -s soft softer && ln mine.json hard && ln -s . here").exit == 0);
    for (const char* name : {"./mine.json", "$PWD/mine.json", "new/../mine.json", "here/mine.json", "softer", "hard"})
        folder.check_refused(cat("generate mine.json --seed 1 -o ", name));
    for (const char* command :
         {"generate softer --seed 1 -o mine.json", "generate - --seed 1 -o mine.json < mine.json",
          "guard --seed 1 -o yard.txt < yard.txt", "stats -o 2.json < 2.json", "stats /dev/stdin -o 2.json < 2.json",
          "verify --junit pins < pins", "verify pins --junit hard"}) {
        folder.check_refused(command);
    }
}

TEST_CASE("a path with {seed} is refused before the first seed, if a later one would replace an input") {
    const Workplace folder;
    REQUIRE(
        folder
            .run("mkdir 9 && ln -s ../mine.json 9/level.json && cp mine.json %42oss.json && cp breed.svg 7-2.svg && "
                 "skulk guard yard.txt --guards 0 --cameras 0 --seeds 1..2 -o both.jsonl && cp both.jsonl 2.jsonl")
            .exit == 0);
    for (const char* command :
         {"generate mine.json --seeds 1,mine -o {seed}.json", "generate %42oss.json --seeds 1,Boss -o {seed}.json",
          "generate mine.json --seeds 1..1000000000000 -o {seed}/level.json",
          "evolve 7-2.svg --seed 7 --count 2 -o {seed}.svg", "export 2.jsonl -f ascii -o {seed}.jsonl",
          "export both.jsonl 2.json -o {seed}.json", "export -f ascii -o {seed}.json < 2.json"}) {
        folder.check_refused(command);
    }
    // In these, no seed that is written leads to an input.
    for (const char* command :
         {"generate mine.json --seeds 7,8 -o {seed}/level.json",
          "generate mine.json --seeds 5,mine --shard 1/2 -o {seed}.json", "export both.jsonl -f ascii -o {seed}"}) {
        INFO(command);
        CHECK(folder.run(cat("skulk ", command)).exit == 0);
    }
}

TEST_CASE("a document may be rewritten as one of its own kind") {
    const Workplace folder;
    for (const char* command :
         {"solve 2.json -o 2.json", "export 2.json -o ./2.json", "export -o 2.json < 2.json",
          "solve 2.json -o {seed}.json", "guard 2.json --guards 1 --cameras 0 --seed 2 -o 2.json",
          "guard 2.json --guards 0 --cameras 0 --seed 2 --where 'guards>5' -o 2.json", "check 2.json",
          "rules mine.json -o mine.json", "rules - -o mine.json < mine.json", "verify pins --update"}) {
        const Outcome outcome = folder.run(cat("skulk ", command));
        INFO(command << '\n' << outcome.err);
        CHECK(outcome.exit == 0);
    }
}

TEST_CASE("the tileset beside a Tiled map leaves an input of its name alone") {
    const Workplace folder;
    CHECK(folder
              .run("cp mine.json skulk-tiles.png && skulk generate skulk-tiles.png --seed 1 -o a.tmj && "
                   "cmp mine.json skulk-tiles.png")
              .exit == 0);
}

TEST_CASE("no output replaces a file that the rules open") {
    for (const char* command :
         {"generate top.json --seed 1 -o mine.json", "generate - --seed 1 -o mine.json < top.json",
          "rules top.json -o mine.json", "pin top.json --seed 1 -o mine.json", "generate top.json --seed 1 -o box.txt",
          "verify top.pins --junit box.txt"}) {
        const Workplace folder;
        folder.write("top.json", R"({"extends": "mine.json", "security": {"patrol": {"sketch": "box.txt"}}})");
        REQUIRE(folder.run("skulk pin top.json --seed 1 -o top.pins").exit == 0);
        folder.check_refused(command);
    }
}

TEST_CASE("a file that is named like the built-in set in use is no input") {
    CHECK(Shell().run("touch classic && skulk generate classic --seed 1 -o classic").exit == 0);
}
