#include "json/json.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::lines_of;
using test::Outcome;
using test::Shell;

TEST_CASE("output and messages are the same for any number of jobs") {
    const Shell shell;
    const std::string batch =
        "skulk generate --seeds 1..40,vault --explain --set attempts=1 --set 'require.rooms=[20,null]' -j ";
    const Outcome one = shell.run(batch + "1");
    REQUIRE((one.exit == 1 && count(lines_of(one.out)) > 20));
    for (const char* jobs : {"2", "7"}) {
        const Outcome many = shell.run(batch + jobs);
        CHECK((many.exit == 1 && many.out == one.out && many.err == one.err));
    }
}

TEST_CASE("shards joined in order are the whole batch") {
    const Shell shell;
    for (const char* format : {"json", "ascii"}) {
        const std::string batch = cat("skulk generate dungeon --seeds 1..5,vault,9..12 -f ", format);
        const std::string whole = shell.run(batch).out;
        for (const int shards : {1, 3, 12}) {
            CHECK((shell
                       .run(cat("for i in $(seq ", shards, "); do ", batch, " --shard $i/", shards,
                                " -o part || exit; cat part; done"))
                       .out == whole));
        }
    }
    CHECK_HAS(shell.run("skulk generate dungeon --seeds 0..9000000000000000000 --shard 2/2 --first 1").out,
              "\"seed\":\"4500000000000000001\"");
    for (const char* bad : {"0/2", "3/2", "2", "a/b"})
        CHECK(shell.run(cat("skulk generate --seeds 1..9 --shard ", bad)).exit == 2);
}

TEST_CASE("the recipe for GNU parallel gives the whole batch") {
    const Shell shell;
    const std::string batch = " dungeon --seeds 1..30 --set 'rooms=[9, 12]' --where 'doors>=2'";
    const Outcome outcome = shell.run("HOME=$PWD \"$SOURCE/examples/shards.sh\" 4" + batch);
    CHECK(outcome.exit == 0);
    CHECK((!outcome.out.empty() && outcome.out == shell.run("skulk generate" + batch).out));
}

TEST_CASE("where keeps the levels that match, and first stops after enough") {
    const Shell shell;
    std::string expected;
    for (const std::string& line : lines_of(shell.run("skulk generate dungeon --seeds 1..100").out)) {
        const Json metrics = parse_json(line, "").at("metrics");
        if (metrics.at("cycles").value >= 3 && metrics.at("rooms").value != 20 && count(lines_of(expected)) < 7)
            expected += line + '\n';
    }
    REQUIRE(count(lines_of(expected)) == 7);
    CHECK(
        (shell.run("skulk generate dungeon --seeds 1..1000000000 --where 'cycles>=3' --where ' rooms != 20' --first 7")
             .out == expected));
    CHECK_HAS(shell.run("skulk generate dungeon --seeds 1..9 --where 'rooms<3' --first 2").err,
              "only 0 of the 2 levels");
    CHECK_HAS(shell.run("skulk generate --where 'cycle>3'").err, "unknown metric \"cycle\"");
    CHECK_HAS(shell.run("skulk generate --where cycles").err, "in quotes as in");
}

TEST_CASE("a closed pipe ends an endless batch quietly") {
    for (const char* command : {"skulk generate --seeds 1..1000000000000 | head -1 | wc -l",
                                "skulk generate --seeds 1..1000000000000 --where 'rooms<0' | echo 1"}) {
        const Outcome outcome = Shell().run(command);
        CHECK((outcome.exit == 0 && outcome.out == "1\n" && outcome.err.empty()));
    }
}

TEST_CASE("a word seed stays in its folder, and no two seeds share a file") {
    const Shell shell;
    CHECK(shell
              .run("skulk generate dungeon --seeds '7,../up,/etc,.,vault,Vault,a/b,a%2Fb,a_b,-f,v1.2,é' -o "
                   "'out/{seed}.json'")
              .exit == 0);
    CHECK(shell.files() == std::vector<std::string>{"out/%2Df.json", "out/%2E.%2Fup.json", "out/%2E.json",
                                                    "out/%2Fetc.json", "out/%56ault.json", "out/%C3%A9.json",
                                                    "out/7.json", "out/a%252%46b.json", "out/a%2Fb.json",
                                                    "out/a_b.json", "out/v1.2.json", "out/vault.json"});
}

TEST_CASE("a progress bar shows on a terminal only") {
    const Shell shell;
    // The batch is endless, and is stopped once the terminal has shown a bar.
    shell.write("watch",
                "skulk generate --seeds 1..1000000000 -o /dev/null &\n"
                "for _ in $(seq 600); do grep -q left shown && break; sleep 0.05; done; kill $!; wait");
    const Outcome outcome = shell.run("script -qfec 'bash watch' shown");
    CHECK_HAS(outcome.out, "/1000000000, ");
    CHECK_HAS(outcome.out, " levels/s, ");
    CHECK(shell.run("skulk generate --seeds 1..300 -o /dev/null").err == "");
}

TEST_CASE("stats sums up, lists and plots the metrics") {
    const Shell shell;
    REQUIRE(shell.run("for n in 10 11 15; do skulk generate dungeon --set rooms=$n --seed $n; done > l.jsonl").exit ==
            0);
    CHECK_HAS(shell.run("skulk stats l.jsonl").out, "3 levels\n");
    CHECK_HAS(shell.run("skulk stats l.jsonl | tr -s ' '").out, "\nrooms 10 11 12.0 15 ██████ ███\n");
    CHECK(shell.run("skulk stats l.jsonl --where 'rooms>10' -o t.csv && cut -d, -f1-3 t.csv").out ==
          "seed,rooms,floors\n11,11,1\n15,15,1\n");
    CHECK(
        shell
            .run(
                R"(skulk stats -f svg -x rooms -y floors < l.jsonl | xmllint --xpath 'count(//*[local-name()="title"])' -)")
            .out.starts_with("3"));
}

TEST_CASE("no seed becomes a formula or a rounded number in a spreadsheet") {
    const Outcome outcome = Shell().run(
        R"(for s in '=1+1' '@x' '-2' '1e5' 18446744073709551615 'a,"b' vault 12; do skulk generate dungeon --seed="$s"; done |
        skulk stats -f csv | sed '1d; s/,[0-9][0-9.,]*$//')");
    CHECK(outcome.out == "'=1+1\n'@x\n'-2\n'1e5\n'18446744073709551615\n\"a,\"\"b\"\nvault\n12\n");
}
