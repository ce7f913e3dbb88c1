#include "json/json.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::lines_of;
using test::Outcome;
using test::Shell;

namespace {

std::vector<std::string> seeds_in(const std::string& lines) {
    std::vector<std::string> seeds;
    for (const std::string& line : lines_of(lines)) seeds.push_back(parse_json(line, "").at("seed").text());
    return seeds;
}

}  // namespace

TEST_CASE("generate writes one JSON document a line, and nothing else") {
    const Outcome outcome =
        Shell().run("skulk generate --seeds 1..3,010,vault,18446744073709551615,18446744073709551616");
    CHECK(outcome.exit == 0);
    CHECK(outcome.err == "");
    CHECK(seeds_in(outcome.out) ==
          std::vector<std::string>{"1", "2", "3", "10", "vault", "18446744073709551615", "18446744073709551616"});
}

TEST_CASE("a drawn seed is named, and makes the same level again") {
    const Shell shell;
    const Outcome drawn = shell.run("skulk generate");
    const std::string seed = seeds_in(drawn.out).at(0);
    CHECK(drawn.err == "skulk: seed " + seed + "\n");
    CHECK(shell.run("skulk generate --seed " + seed).out == drawn.out);
    CHECK(shell.run("skulk generate --quiet").err == "");
}

TEST_CASE("the format follows -f, then the extension, then the terminal") {
    const Shell shell;
    REQUIRE(shell.run("skulk generate --seed 7 -o a/b/level.json && skulk generate --seed 7 -o level.txt").exit == 0);
    CHECK(pretty_json(parse_json(shell.read("a/b/level.json"), "")) ==
          pretty_json(parse_json(shell.run("skulk generate --seed 7").out, "")));
    CHECK(count(lines_of(shell.read("a/b/level.json"))) > 100);
    CHECK(shell.read("level.txt") == shell.run("skulk generate --seed 7 -f ascii").out);
    CHECK(!test::has(shell.read("level.txt"), "\x1B"));
    const std::string on_terminal = "TERM=xterm script -qec 'skulk generate --seed 7' /dev/null";
    CHECK_HAS(shell.run("NO_COLOR= " + on_terminal).out, "\x1B[38;5;");
    CHECK(shell.run("NO_COLOR=1 " + on_terminal + " | tr -d '\\r'").out == shell.read("level.txt"));
}

TEST_CASE("the flag --explain tells each step on standard error and changes nothing") {
    const Shell shell;
    const Outcome explained = shell.run("skulk generate classic --seed 7 --explain");
    CHECK(explained.out == shell.run("skulk generate classic --seed 7").out);
    CHECK_HAS(explained.err, "seed 7: start with 4 rooms on 2 floors\nseed 7: floor_");
}

TEST_CASE("the flag --set takes JSON or text, before or after the rules") {
    const Outcome outcome = Shell().run("skulk generate --set 'rooms=[30,30]' classic --set start=loop --seed 1");
    CHECK(parse_json(outcome.out, "").at("metrics").at("rooms").value == 30);
}

TEST_CASE("bad usage and bad input exit 2 with a cause") {
    const Shell shell;
    shell.write("bad.json", "{\n  \"rooms\": 20,\n  \"flors\": 2\n}");
    for (const auto& [command, cause] : std::vector<std::pair<std::string, std::string>>{
             {"generate bad.json", R"(bad.json:3: unknown key "flors"; did you mean "floors"?)"},
             {"generate missing.json", "there is no rule file"},
             {"generate .", "a folder"},
             {"generate --seeds 5..1", "runs backwards"},
             {"generate --seeds 1..x", "whole number"},
             {"generate --seed ''", "empty"},
             {"generate --seed 1 --seeds 2", "not both"},
             {"generate --seed 1 -f jpeg", "unknown format"},
             {"generate --colour", "--colour"},
             {"genrate", "genrate"},
             {"", "Usage"}}) {
        const Outcome outcome = shell.run("skulk " + command);
        CAPTURE(command);
        CHECK(outcome.exit == 2);
        CHECK(outcome.out == "");
        CHECK_HAS(outcome.err, cause);
    }
}

TEST_CASE("help has examples, and rules lists and prints the built-in sets") {
    const Shell shell;
    CHECK_HAS(shell.run("skulk --help").out, "Examples:");
    CHECK_HAS(shell.run("skulk generate --help").out, "skulk generate --seed 7");
    CHECK(shell.run("skulk --version").out == cat("skulk ", version(), '\n'));
    CHECK_HAS(shell.run("skulk rules").out, "\nstealth ");
    CHECK(shell.run("skulk rules classic > classic.json && skulk generate classic.json --seed 3").out ==
          shell.run("skulk generate classic --seed 3").out);
}

TEST_CASE("a likely slip on the command line gets a pointer") {
    const Shell shell;
    CHECK_HAS(shell.run("skulk genrate").err, "unknown command \"genrate\"; choose from generate, ");
    CHECK_HAS(shell.run("skulk generate --seed 1..5").err, "--seeds takes a batch");
    CHECK_HAS(shell.run("skulk check stealth").err, "'skulk rules stealth'");
    CHECK_HAS(shell.run(R"(skulk generate "$SOURCE/examples/depot.txt")").err, "--set plan=");
    CHECK_HAS(shell.run(R"(skulk generate "$SOURCE/examples/missions/embassy.dot")").err, "--set start=");
    CHECK_HAS(shell.run("skulk generate --set tools.kit=null").err, "remove dangers.death_traps.tool too");
}
