// A write that fails or is interrupted gives a message and a non-zero exit, and leaves only whole files.

#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

namespace {

using Names = std::vector<std::string>;

// Root may write anywhere, unless it gives up the capability to.
const std::string as_a_user = R"($( ((EUID == 0)) && echo setpriv --bounding-set -dac_override) )";

// Sends a signal to a batch that cannot end by itself, once a condition shows it to be under way.
Outcome interrupt(const Shell& shell, const std::string& output, const std::string& condition,
                  const std::string& signal) {
    return shell.run(cat("env --default-signal skulk generate classic -j 4 --seeds 1..1000000000 -o '", output,
                         "' &\nuntil ", condition, "; do kill -0 $! || exit 99; sleep 0.01; done\n", "kill -", signal,
                         " $!; wait $!"));
}

}  // namespace

TEST_CASE("a full disk is named by every command that writes") {
    const Shell shell;
    REQUIRE(shell.run("skulk generate classic --seed 1 -o l.json").exit == 0);
    for (const char* command :
         {"generate classic --seeds 1..50 > /dev/full", "generate classic --seed 1 -o /dev/full",
          "rules classic > /dev/full", "stats l.json > /dev/full", "stats l.json -f csv -o /dev/full",
          "solve l.json > /dev/full", "guard $SOURCE/examples/depot.txt --seed 1 > /dev/full", "--help > /dev/full"}) {
        INFO(command);
        const Outcome outcome = shell.run(cat("skulk ", command));
        CHECK(outcome.exit == 2);
        CHECK_HAS(outcome.err, "No space left on device");
    }
}

TEST_CASE("a write that fails halfway leaves the old file, and no new one") {
    const Shell shell;
    shell.write("1.json", "old");
    for (const char* options :
         {"--seed 1 -o 1.json", "--seeds 1..20 -o 1.json", "--seeds 1..20 -o {seed}.json", "--seed 1 -o new.json"}) {
        INFO(options);
        const Outcome outcome = shell.run(cat("ulimit -f 1; skulk generate classic ", options));
        CHECK(outcome.exit == 2);
        CHECK_HAS(outcome.err, ".json: cannot write: File too large");
        CHECK(shell.read("1.json") == "old");
        CHECK(shell.files() == Names{"1.json"});
    }
}

TEST_CASE("an unwritable folder or file is named, and left as it was") {
    const Shell shell;
    shell.write("shut/old.json", "old");
    shell.write("kept.json", "old");
    REQUIRE(shell.run("chmod a-w shut kept.json").exit == 0);
    for (const char* path : {"shut/old.json", "shut/new.json", "shut/more/{seed}.json", "kept.json"}) {
        INFO(path);
        const Outcome outcome = shell.run(cat(as_a_user, "skulk generate classic --seeds 1..3 -o ", path));
        CHECK(outcome.exit == 2);
        CHECK_HAS(outcome.err, ".json: cannot write: Permission denied");
    }
    CHECK_HAS(shell.run("skulk generate classic --seed 1 -o kept.json/l.json").err, "cannot write: Not a directory");
    CHECK_HAS(shell.run("skulk generate classic --seed 1 -o shut").err, "shut: cannot write: Is a directory");
    CHECK(shell.read("shut/old.json") + shell.read("kept.json") == "oldold");
    CHECK(shell.files() == Names{"kept.json", "shut/old.json"});
    CHECK(shell.run("chmod u+w shut").exit == 0);
}

TEST_CASE("an interrupted batch leaves the old file, and no temporary one") {
    for (const auto& [signal, exit] : {std::pair{"INT", 130}, {"TERM", 143}, {"HUP", 129}}) {
        const Shell shell;
        shell.write("all.jsonl", "old");
        const Outcome outcome = interrupt(shell, "all.jsonl", "[[ -s .skulk-$!.tmp ]]", signal);
        CHECK(outcome.exit == exit);
        CHECK_HAS(outcome.err, "skulk: interrupted");
        CHECK(shell.read("all.jsonl") == "old");
        CHECK(shell.files() == Names{"all.jsonl"});
    }
}

TEST_CASE("an interrupted batch of a file for each seed leaves only whole levels") {
    const Shell shell;
    const Outcome outcome = interrupt(shell, "{seed}.json", "[[ -e 5.json ]]", "INT");
    CHECK(outcome.exit == 130);
    CHECK_HAS(outcome.err, "skulk: interrupted");
    CHECK(shell.run("skulk check *.json").err == cat("skulk: ", count(shell.files()), " levels, 0 faulty\n"));
}

TEST_CASE("writing to /dev/stdout appends where the shell appends") {
    const Shell shell;
    shell.write("all.jsonl", "old\n");
    CHECK(shell.run("skulk generate classic --seed 1 -o /dev/stdout >> all.jsonl").exit == 0);
    CHECK(shell.read("all.jsonl") == "old\n" + shell.run("skulk generate classic --seed 1").out);
}

TEST_CASE("a write goes through symbolic links, whether or not their target exists") {
    const Shell shell;
    const std::string level = shell.run("skulk generate classic --seed 1").out;
    REQUIRE(shell.run("mkdir a && ln -s a/second first && ln -s ../b/level a/second && ln -s c folder").exit == 0);
    for (const char* seed : {"2", "1"})
        CHECK(shell.run(cat("skulk generate classic -o first --seed ", seed)).exit == 0);
    CHECK(shell.run("skulk generate classic --seed 1 -o folder/{seed}").exit == 0);
    CHECK((shell.read("b/level") == level && shell.read("c/1") == level));
    CHECK(shell.run("[[ -L first && -L a/second && -L folder ]]").exit == 0);

    const Outcome circle = shell.run("ln -s x y && ln -s y x && skulk generate classic --seed 1 -o x");
    CHECK(circle.exit == 2);
    CHECK_HAS(circle.err, "x: cannot write: Too many levels of symbolic links");
}

TEST_CASE("a pin file that is written through a link finds its rules") {
    const Outcome outcome = Shell().run(R"(skulk rules classic -o mine.json && ln -s ci/pins.json link.json &&
        skulk pin mine.json --seed 1 -o link.json && skulk verify link.json ci/pins.json)");
    CHECK(outcome.exit == 0);
}

TEST_CASE("a replaced file keeps its mode, and its owner and group where that is allowed") {
    const Shell shell;
    // Only root may give the file away. For another user it stays their own, which must be kept just the same.
    const std::string status = "stat -c '%a %u %g' l.json";
    const std::string before = shell.run("touch l.json; chmod 640 l.json; chown 1234:5678 l.json; " + status).out;
    CHECK(shell.run("skulk generate classic --seed 1 -o l.json && " + status).out == before);
}
