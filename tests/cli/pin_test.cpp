#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::lines_of;
using test::Outcome;
using test::Shell;

namespace {

std::string rules_with(std::string_view settings) { return cat(R"({"extends": "stealth", )", settings, "}"); }

// Pins three seeds of mine.json, which has ten rooms, in pins.json.
void pin_mine(const Shell& shell) {
    shell.write("mine.json", rules_with(R"("rooms": 10)"));
    REQUIRE(shell.run("skulk pin mine.json --seeds 1..2,vault -o pins.json").exit == 0);
}

std::string xpath(const Shell& shell, std::string_view query) {
    const Outcome outcome = shell.run(cat("xmllint --xpath '", query, "' report.xml"));
    CHECK(outcome.err.empty());
    return lines_of(outcome.out + '\n')[0];
}

}  // namespace

TEST_CASE("pin writes each seed once, on a line, with the built-in set's edition and the overrides") {
    const Shell shell;
    const std::string pin = "skulk pin classic --set map.tile=4 --seeds 1..3,002,größe,18446744073709551615";
    REQUIRE(shell.run(cat(pin, " -j 1 -o a.json && ", pin, " -j 4 -o b.json")).exit == 0);
    CHECK(shell.read("a.json") == shell.read("b.json"));
    const auto lines = lines_of(shell.read("a.json"));
    REQUIRE(lines.size() == 12);
    CHECK(lines[3] == R"( "rules": {"name":"classic","edition":1,"set":["map.tile=4"]},)");
    const Level level = generate(Rules::load("classic", {{"map.tile=4"}}), "größe");
    CHECK(test::has(lines[8], level.fingerprint[2].hash));
    for (const char* command : {"skulk verify a.json", "skulk verify < a.json"}) {
        const Outcome outcome = shell.run(command);
        CHECK(outcome.exit == 0);
        CHECK(outcome.out.empty());
        CHECK(outcome.err == "skulk: 5 seeds, 0 changed\n");
    }
}

TEST_CASE("verify names each changed seed, its first stage that differs and the metrics that moved") {
    const Shell shell;
    pin_mine(shell);
    const auto check = [&](std::string_view settings, std::string_view stage, std::string_view metric) {
        shell.write("mine.json", rules_with(settings));
        const Outcome outcome = shell.run("skulk verify pins.json");
        CHECK(outcome.exit == 1);
        const std::vector<std::string> lines = lines_of(outcome.out);
        REQUIRE(lines.size() == 3);
        CHECK_HAS(lines[2], cat("pins.json: seed vault: first differs at the ", stage, " stage; "));
        CHECK_HAS(outcome.out, metric);
    };
    check(R"("rooms": 12)", "mission", "rooms 10 -> 12");
    check(R"("rooms": 10, "map": {"tile": 5})", "map", "ticks ");
    check(R"("rooms": 10, "security": false)", "stealth", "guards ");
}

TEST_CASE("verify --update accepts changes, but not a seed that now fails") {
    const Shell shell;
    pin_mine(shell);
    const std::string before = shell.read("pins.json");
    shell.write("mine.json", rules_with(R"("rooms": 10, "attempts": 1, "require": {"gates": [90, null]})"));
    for (const char* command : {"skulk verify pins.json", "skulk verify pins.json --update"}) {
        const Outcome outcome = shell.run(command);
        CHECK(outcome.exit == 1);
        CHECK_HAS(outcome.out, "pins.json: seed vault: now fails: ");
    }
    CHECK(shell.run("skulk pin mine.json --seed 1 -o pins.json").exit == 1);
    CHECK(shell.read("pins.json") == before);

    shell.write("mine.json", rules_with(R"("rooms": 12)"));
    const Outcome full_disk = shell.run("(ulimit -f 1; skulk verify pins.json --update >/dev/null)");
    CHECK(full_disk.exit == 2);
    CHECK(shell.read("pins.json") == before);
    CHECK(shell.files() == std::vector<std::string>{"mine.json", "pins.json"});
    CHECK(shell.run("skulk verify pins.json --update").exit == 0);
    CHECK(shell.run("skulk pin mine.json --seeds 1..2,vault -o - | cmp - pins.json").exit == 0);
    CHECK(shell.run("skulk pin mine.json --seeds 1..2,vault -o /dev/stdout | cmp - pins.json").exit == 0);
}

TEST_CASE("a pin file finds its rules from any folder, through links, and after both have moved") {
    const Shell shell;
    shell.write("game/règles/mine.json", rules_with(R"("rooms": 10)"));
    REQUIRE(shell.run("skulk pin game/règles/mine.json --seed 7 -o $PWD/game/ci/pins.json").exit == 0);
    CHECK_HAS(shell.read("game/ci/pins.json"), R"("rules": {"file":"../règles/mine.json"})");
    REQUIRE(shell.run("mv game moved && ln -s moved/ci linked && ln -s moved/ci/pins.json link.json").exit == 0);
    CHECK(shell.run("skulk verify moved/ci/pins.json linked/pins.json link.json").exit == 0);
    CHECK(shell.run("cd moved/ci && skulk verify pins.json").exit == 0);
    CHECK(shell.run("skulk pin moved/règles/mine.json --seed 7 -o linked/b.json && skulk verify linked/b.json").exit ==
          0);

    const Outcome lost = shell.run("rm moved/règles/mine.json && skulk verify moved/ci/pins.json");
    CHECK(lost.exit == 2);
    CHECK_HAS(lost.err, "moved/ci/pins.json: there is no rule file");
}

TEST_CASE("a rule file named like a built-in set is pinned as a file") {
    const Shell shell;
    shell.write("classic", rules_with(R"("rooms": 10)"));
    CHECK(shell.run("skulk pin ./classic --seed 7 -o pins.json && skulk verify pins.json").exit == 0);
}

TEST_CASE("a pin verifies across releases and editors") {
    const Shell shell;
    pin_mine(shell);
    const std::string edit = GENERATE(
        R"(sed 's/"layout":"[0-9a-f]*",//; s/"cycles":[0-9]*,//')",
        R"(sed 's/"layout":/"decor":"00",&/; s/"cycles":/"charm":3,&/; s/"seed":/"note":[1],&/; s/"seeds"/"by":1,&/')",
        R"(sed 's/"seed":"1"/"seed":1.0/; s/"version": 1,/& \/\/ mine/; s/$/\r/' | iconv -f UTF-8 -t UTF-16)");
    REQUIRE(shell.run(cat("<pins.json ", edit, " >edited.json && ! cmp -s pins.json edited.json")).exit == 0);
    const Outcome outcome = shell.run("skulk verify edited.json");
    CHECK(outcome.err == "skulk: 3 seeds, 0 changed\n");
    CHECK(outcome.exit == 0);
}

TEST_CASE("a moved metric alone is a change, and an update keeps unknown fields") {
    const Shell shell;
    pin_mine(shell);
    const Outcome outcome =
        shell.run(R"(sed -i '/vault/ {s/"rooms":10/"rooms":9/; s/"seed":/"note":"boss",&/}' pins.json
                     skulk verify --update pins.json)");
    CHECK(outcome.out == "pins.json: seed vault: every stage is the same; rooms 9 -> 10\n");
    CHECK_HAS(shell.read("pins.json"), R"("note":"boss")");
}

TEST_CASE("verify names the line of a fault in a pin file") {
    const Shell shell;
    pin_mine(shell);
    const auto check = [&](std::string_view edit, std::string_view message) {
        const Outcome outcome = shell.run(cat("sed '", edit, "' pins.json >bad.json; skulk verify bad.json pins.json"));
        CHECK(outcome.exit == 2);
        CHECK_HAS(outcome.err, message);
        CHECK_HAS(outcome.err, "3 seeds, 0 changed");
    };
    check(R"(s/"version": 1/"version": 2/)", "bad.json:3: this pin file is of version 2");
    check(R"(s/"file":"mine.json"/"name":"stelth"/)", "bad.json:4: unknown built-in set \"stelth\"");
    check(R"(s/"file":"mine.json"/"name":"stealth","edition":99/)", "there is no edition \"stealth@99\"");
    check(R"(s/"vault"/"2"/)", "bad.json:8: the seed \"2\" is pinned twice");
    check(R"(/vault/ s/"mission[^}]*//)", "bad.json:8: \"fingerprint\" is empty");
    check(R"(/"seed":/d)", "bad.json:5: \"seeds\" is empty");
    check("/format/d", "this is not a pin file");
}

TEST_CASE("pin and verify refuse what would lose a file or pin nothing") {
    const Shell shell;
    pin_mine(shell);
    const auto check = [&](const std::string& command, std::string_view message) {
        const Outcome outcome = shell.run(command);
        CHECK(outcome.exit == 2);
        CHECK_HAS(outcome.err, message);
    };
    check("skulk pin -o a.json", "name the seeds");
    check("skulk pin --seed 1", "name the pin file");
    check("skulk pin --seeds 0..100000 -o a.json", "limit of 100000");
    check("skulk pin - --seed 1 -o a.json <mine.json", "standard input");
    check("skulk pin mine.json --seed 1 -o ./mine.json", "would replace the rule file mine.json");
    check("skulk verify --junit mine.json pins.json", "--junit takes the XML file");
    check("skulk verify --update <pins.json", "standard input");
    check("skulk check pins.json", "skulk verify");
    CHECK(shell.run("skulk verify pins.json").exit == 0);
}

TEST_CASE("JUnit XML is well-formed for any seed and any file name") {
    const Shell shell;
    shell.write("mine.json", rules_with(R"("rooms": 10)"));
    const Outcome outcome = shell.run(R"(
        seeds=$'<a b="c">&]]>,金庫🔑,bell\a\ttab,\xef\xbf\xbe\xef\xbf\xbf' odd=$'caf\xe9\xed\xa0\x80\xf0.json'
        skulk pin mine.json --seeds "$seeds" -o pins.json && skulk pin --seed 7 -o "$odd"
        sed -i s/10/12/ mine.json
        skulk verify pins.json "$odd" missing.json --junit - >piped.xml
        skulk verify pins.json "$odd" missing.json --junit report.xml)");
    CHECK(outcome.exit == 2);
    CHECK(lines_of(outcome.out).size() == 4);
    CHECK(shell.read("piped.xml") == shell.read("report.xml"));
    CHECK(xpath(shell, R"(concat(/*/@tests, " ", /*/@failures, " ", /*/@errors))") == "6 4 1");
    CHECK(xpath(shell, R"(concat(count(//testcase), " ", count(//failure), " ", count(//error)))") == "6 4 1");
    CHECK(xpath(shell, "string(//testcase[1]/@name)") == R"(seed <a b="c">&]]>)");
    CHECK(xpath(shell, "string(//testcase[2]/@name)") == "seed 金庫🔑");
    CHECK_HAS(xpath(shell, "string(//failure/@message)"), "rooms 10 -> 12");
}

TEST_CASE("the project pins every built-in set, and its check fails on a doctored pin") {
    const Shell shell;
    for (const BuiltInRules& set : built_in_rules()) {
        CHECK_HAS(test::source_file(cat("tests/pins/", set.name, ".json")),
                  cat(R"("name":")", set.name.substr(0, set.name.find('@')), R"(","edition":)", set.edition));
    }
    const Outcome outcome = shell.run(R"(skulk pin --seeds 1..3 -o pins.json
        sed -i '/"seed":"2"/ s/"map":"./"map":"x/' pins.json
        binary=$(command -v skulk) && "${binary%/*}/tests/pins/check_pins" pins.json)");
    CHECK(outcome.exit == 1);
    CHECK_HAS(outcome.err, "seed 2: first differs at the map stage; no metric moved\n3 seeds, 1 changed");
}
