// Input past a limit is refused by name. Much of it is endless or huge, so a reader without the limit never returns.

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

namespace {

// The time-out only keeps a broken limit from hanging the suite.
std::string refusal(const std::string& script) {
    const Outcome outcome = Shell().run(R"(set +o pipefail; skulk() { timeout 300 skulk "$@"; }; )" + script);
    INFO(script << '\n' << outcome.err);
    CHECK(outcome.exit == 2);
    CHECK(count(test::lines_of(outcome.err)) == 1);
    return outcome.err;
}

}  // namespace

TEST_CASE("devices and sparse files are refused at their first bytes") {
    const std::string sparse = R"(printf '{"a": "' > big; truncate -s 100G big; )";
    for (const std::string command : {"check", "solve", "stats"}) {
        CHECK_HAS(refusal("skulk " + command + " /dev/zero"), "/dev/zero:1: a NUL byte");
        CHECK_HAS(refusal(cat(sparse, "skulk ", command, " big")), "big:1: a NUL byte");
    }
    CHECK_HAS(refusal("skulk guard /dev/zero"), "a NUL byte");
    CHECK_HAS(refusal(sparse + "skulk guard big"), "larger than the limit of 300 MB");
    CHECK_HAS(refusal("skulk generate /dev/zero"), "larger than the limit of 4 MB");
    CHECK_HAS(refusal(sparse + "skulk generate big"), "larger than the limit of 4 MB");
}

TEST_CASE("endless pipes are refused") {
    CHECK_HAS(refusal("yes | skulk generate -"), "larger than the limit of 4 MB");
    CHECK_HAS(refusal("yes '' | skulk check"), "no document begins within the limit of 4 MB");
    CHECK_HAS(refusal("yes '/*' | skulk check"), "no document begins within the limit of 4 MB");
    CHECK_HAS(refusal(R"(yes '{"a":' | skulk check)"), "stdin:65: nested deeper than the limit of 64");
    CHECK_HAS(refusal(R"({ echo '{"a": ['; yes ,,,,,,,,,,,,,,,; } | skulk check)"), "limit of 40000000 values");
}

TEST_CASE("extends names only files, in a chain of bounded length and size") {
    const auto extending = [](const std::string& name) {
        return cat(R"(echo '{"extends": ")", name, R"("}' > mine.json; skulk generate mine.json)");
    };
    CHECK_HAS(refusal("mkfifo pipe; " + extending("pipe")), R"(mine.json:1: "extends" must name a file, and "pipe")");
    CHECK_HAS(refusal(extending("/dev/zero")), "is a pipe or a device");
    CHECK_HAS(refusal(extending(".")), "is a folder");
    CHECK_HAS(refusal("echo {} > a; " + extending(R"(a\u0000.json)")), "without control characters");
    CHECK_HAS(refusal("ln -s mine.json link; " + extending("link")), "goes in a circle");
    CHECK_HAS(refusal(R"(for i in {1..40}; do echo "{\"extends\": \"$((i + 1))\"}" > $i; done; )" + extending("1")),
              "limit of 32 files");
    CHECK_HAS(refusal(R"(printf '{"extends": "b"}%3000000s' > a; printf '{}%3000000s' > b; )" + extending("a")),
              R"(a:1: the files that are extended pass the limit of 4 MB)");
}

TEST_CASE("a pin file is bounded, and names only a file for its rules") {
    CHECK_HAS(refusal("truncate -s 100G big; skulk verify -q big"), "larger than the limit of 100 MB");
    CHECK_HAS(refusal("echo {} > r; skulk pin r --seeds 1 -q -o pins; rm r; mkfifo r; skulk verify -q pins"),
              R"(pins: the rule file "r" is a pipe or a device)");
}

TEST_CASE("huge counts are refused before anything is made") {
    CHECK_HAS(refusal("skulk generate --set rooms=1e9"), "from 2 to 20000");
    CHECK_HAS(refusal("skulk generate --set floors=4294967297"), "from 1 to 100");
    CHECK_HAS(refusal("skulk generate --set rooms=20000 --set map.tile=16"), "limit of 250000000 cells");
    CHECK_HAS(refusal(R"(printf 'height 99999\nwidth 99999\nmap\n' | skulk guard)"), "limit of 250000000 cells");
    CHECK_HAS(refusal(R"({ printf '%99999s\n' .; yes . | head -n 9999; } | skulk guard)"), "limit of 250000000 cells");
    CHECK_HAS(refusal(R"(echo '{"format": "skulk-level", "version": 1, "width": 1e5, "height": 1e5,
                                "floors": [{}]}' | skulk check)"),
              "limit of 250000000 cells");
}
