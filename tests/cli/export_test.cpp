#include "json/json.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

TEST_CASE("a stored level gives the same bytes as a fresh one, in every format") {
    const std::string make = GENERATE("skulk generate --set rooms=12 --seed 7 --trace",
                                      "skulk guard \"$SOURCE/examples/depot.txt\" --seed 7");
    const Outcome outcome = Shell().run(
        make + R"( -o stored.json && for format in json txt svg png dot tmj glb map html; do
        )" +
        make +
        R"( -o fresh.$format && skulk export stored.json -o again.$format && cmp fresh.$format again.$format && echo $format; done | xargs)");
    CHECK(outcome.err == "");
    CHECK(outcome.out == "json txt svg png dot tmj glb map html\n");
}

TEST_CASE("a batch becomes a contact sheet, or is refused by a format that holds one level") {
    const Shell shell;
    CHECK(shell.run("skulk generate dungeon --seeds 1..5 -f svg | grep -c '>seed '").out == "5\n");
    CHECK_HAS(shell.run("skulk generate --seeds 1..5 -f glb").err, "the format glb holds one level");
    CHECK(shell.run("skulk generate dungeon --seeds 1,2 -o 'out/{seed}.tmj'").exit == 0);
    CHECK(shell.files() == std::vector<std::string>{"out/1.tmj", "out/2.tmj", "out/skulk-tiles.png"});
    CHECK_HAS(shell.run("skulk generate dungeon --seeds 1,1 | skulk export -o '{seed}.dot'").err, "would share a file");
}

TEST_CASE("a Moving AI map is one floor, and reads back") {
    const Shell shell;
    shell.write("m.txt", "#@%~\n#:!+\n");
    CHECK(shell.run("skulk guard m.txt --guards 0 --cameras 0 --seed 1 -f map").out ==
          "type octile\nheight 2\nwidth 4\nmap\n@.TW\n@...\n");
    CHECK(shell.run("skulk generate --seed 7 -f map --floor 1").out !=
          shell.run("skulk generate --seed 7 -f map --floor 2").out);
    CHECK_HAS(shell.run("skulk generate --seed 7 -f map --floor 3").err, "there is no floor 3");
}

TEST_CASE("a trace grows to the finished mission a rewrite at a time, and changes nothing") {
    const Shell shell;
    const Json traced = parse_json(shell.run("skulk generate --seed 7 --trace").out, "");
    CHECK(pretty_json(traced.at("fingerprint")) ==
          pretty_json(parse_json(shell.run("skulk generate --seed 7").out, "").at("fingerprint")));
    const std::vector<Json>& steps = traced.at("trace").list();
    for (const char* key : {"rooms", "passages", "locks", "items"})
        CHECK(steps.back().at(key).list().size() == traced.at(key).list().size());
    for (int i = 1; i < count(steps); ++i) {
        const int added = count(steps[i].at("rooms").list()) - count(steps[i - 1].at("rooms").list());
        CHECK((added >= 0 && added <= 4));
    }
    CHECK(count(steps) > 20);
}
