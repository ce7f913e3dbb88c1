// Slips on the command line that would otherwise give a wrong result in silence.

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

namespace {

void check_usage_error(const Shell& shell, const std::string& command, const std::string& message) {
    const Outcome outcome = shell.run("skulk " + command);
    INFO(command);
    CHECK(outcome.exit == 2);
    CHECK(outcome.out.empty());
    CHECK_HAS(outcome.err, message);
}

// Generates a batch, and prints its seeds with a slash after each.
Outcome list_seeds(const std::string& options) {
    return Shell().run("skulk generate dungeon " + options + R"( | grep -o '"seed":"[^"]*' | cut -c9- | tr '\n' /)");
}

}  // namespace

TEST_CASE("a batch in another spelling is refused with ours") {
    const Shell shell;
    const auto check = [&](std::initializer_list<const char*> batches, const char* ours) {
        for (const char* batch : batches)
            check_usage_error(shell, cat("generate --seeds '", batch, "'"), cat("write --seeds '", ours, "'"));
    };
    check({"4-6", "4:6", "4–6", "4—6", "4...6", "4…6", "4 - 6", "4 to 6", "4~6", "4..=6", "{4..6}", "[4-6]", "6-4"},
          "4..6");
    check({"4 5 6", "4\t5  6", "4;5;6", "4; 5, 6", "4，5，6", "4、5、6", "4|5|6", "[4,5,6]", "(4, 5, 6)", "[4 5 6]"},
          "4,5,6");
    check({"4..6 9", "4-6,9", "4 to 6; 9"}, "4..6,9");
    check({"4 keep 6", "4,keep 6"}, "4,keep,6");
    check({"moat;keep", "[moat,keep]", R"(["moat", "keep"])"}, "moat,keep");
    check({"2026-12-23 2026-12-24"}, "2026-12-23,2026-12-24");
    for (const char* batch : {"1:9:2", "4-5-6", "4/5", "4+5", "4..", "4..<6"})
        check_usage_error(shell, cat("generate --seeds '", batch, "'"), "as in 1..100");
    for (const char* command : {"pin -o pins.json", "evolve", "guard $SOURCE/examples/depot.txt",
                                "paths $SOURCE/examples/depot.txt --sketch $SOURCE/examples/sketches/box.txt"}) {
        check_usage_error(shell, cat(command, " --seeds 4-6"), "'4..6'");
    }
    CHECK(shell.files().empty());
}

TEST_CASE("line breaks separate seeds, and dates and ordinary words stay words") {
    for (const auto& [options, seeds] : {std::pair{R"-(--seeds "$(seq 3)")-", "1/2/3/"},
                                         {R"(--seeds $'1 .. 2,\r\n\r\nkeep\r\n7\n')", "1/2/keep/7/"},
                                         {"--seeds 2026-12-23,23-12-2026,2026-12", "2026-12-23/23-12-2026/2026-12/"},
                                         {"--seeds 'level-1,dark vault,3rd,v1-2'", "level-1/dark vault/3rd/v1-2/"},
                                         {"--seed '1 2 3'", "1 2 3/"},
                                         {"--seed 1-10", "1-10/"}}) {
        const Outcome outcome = list_seeds(options);
        CHECK(outcome.out == seeds);
        CHECK(outcome.err == "");
    }
    for (const char* word : {"1.5", "-2", "a..z"})
        CHECK_HAS(list_seeds(cat("--seeds=", word)).err, cat('"', word, "\" is one word seed"));
}

TEST_CASE("every option that is given as empty is refused") {
    const Shell shell;
    const std::vector<std::string> lines = test::lines_of(shell
                                                              .run(R"(
        for command in $(skulk --man-page | sed -n 's/^.SS skulk //p'); do
            skulk $command --help | grep -E '^  -' | awk '{print $1}' | tr , '\n' | sed "s/^/$command /"
        done)")
                                                              .out);
    REQUIRE(count(lines) > 100);
    for (const std::string& line : lines) {
        check_usage_error(shell, line + "= -q", "is empty");
        check_usage_error(shell, line + " '' -q", "is empty");
    }
    for (const char* command : {"generate -qo=", "generate ''", "check -- ''", "--completion= bash"})
        check_usage_error(shell, command, "is empty");
    CHECK(shell.files().empty());
    CHECK(list_seeds("--seed --set=").out == "--set=/");
    CHECK(list_seeds("--seed=a=").out == "a=/");
}

TEST_CASE("a placeholder that an output does not take is named") {
    const Shell shell;
    for (const char* placeholder : {"{SEED}", "{seeds}", "{ seed }", "{}", "{n}", "{{seed}", "{seed"}) {
        check_usage_error(shell, cat("generate --seeds 1..2 -o 'out/{seed}-", placeholder, "'"),
                          cat("unknown placeholder \"", placeholder, '"'));
    }
    for (const char* command : {"pin --seed 1 -o", "stats -o", "rules classic -o", "schema -o", "verify --junit",
                                "evolve --seed 1 --scores"}) {
        check_usage_error(shell, cat(command, " {seed}.csv"), "cannot take the placeholder {seed}");
        check_usage_error(shell, cat(command, " {name}.csv"), "unknown placeholder \"{name}\"");
    }
    CHECK(shell.files().empty());
    CHECK(shell.run("mkdir {old} && skulk generate dungeon --seed 1 -o {old}/{seed}.json").exit == 0);
    CHECK(shell.files() == std::vector<std::string>{"{old}/1.json"});
}

TEST_CASE("an extension that a command does not know gets a note on what is written") {
    const Shell shell;
    REQUIRE(shell.run("skulk generate dungeon --seed 1 -o l.json && skulk pin dungeon --seed 1 -o p.json").exit == 0);
    const auto check = [&](const char* command, const char* format, const char* known) {
        const Outcome outcome = shell.run(cat("skulk ", command, " out.xyz"));
        INFO(command);
        CHECK(outcome.exit == 0);
        CHECK_HAS(outcome.err, cat("the extension .xyz, so this is ", format));
        CHECK(!test::has(shell.run(cat("skulk ", command, " out.", known)).err, "extension"));
    };
    for (const char* command :
         {"generate dungeon --seed 1 -o", "export l.json -o", "solve l.json -o", "rules dungeon -o", "schema -o",
          "pin dungeon --seed 1 -o", "guard $SOURCE/examples/depot.txt --seed 1 -o",
          "paths $SOURCE/examples/depot.txt --sketch $SOURCE/examples/sketches/box.txt --seed 1 -o"}) {
        check(command, "JSON", "json");
    }
    check("stats l.json -o", "the summary in ASCII", "txt");
    check("rules -o", "the list of sets", "txt");
    check("verify p.json --junit", "JUnit XML", "xml");
}
