#include "base/hash.hpp"
#include "skulk/formats.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

std::string level_of(const Rules& rules) {
    Level level = generate(rules, "5");
    level.rules.reset();
    return Hash().text(to_json(level)).hex();
}

}  // namespace

TEST_CASE("a printed set gives the levels of the set itself") {
    for (const BuiltInRules& set : built_in_rules()) {
        if (Rules::load(set.name).makes_arenas()) continue;
        const Rules rules = Rules::load(set.name);
        CHECK(level_of(Rules::parse(rules.to_json())) == level_of(rules));
        CHECK(level_of(Rules::load(cat(set.name.substr(0, set.name.find('@')), '@', set.edition))) == level_of(rules));
    }
}

TEST_CASE("extends follows paths from each file, and overrides come last") {
    const test::Shell shell;
    shell.write("shared/base.json", R"({"extends": "classic", "map": {"tile": 4}, "floors": 4})");
    shell.write("mine/top.json", R"({"extends": "../shared/base.json", "map": {"door": null}})");
    CHECK(level_of(Rules::load(shell.path("mine/top.json"), {{"floors=2"}})) ==
          level_of(Rules::load("classic", {{"map.tile=4", "map.door=1", "floors=2"}})));
}

TEST_CASE("an error in an extended file names that file") {
    const test::Shell shell;
    shell.write("base.json", "{\n\n\"floors\": 0}");
    shell.write("top.json", R"({"extends": "base.json"})");
    CHECK_HAS(test::error_of([&] { Rules::load(shell.path("top.json")); }), "base.json:3: \"floors\" must be");
}

TEST_CASE("extends refuses a circle and an endless chain") {
    const test::Shell shell;
    for (int i = 0; i < 40; ++i) shell.write(cat(i, ".json"), cat(R"({"extends": ")", i + 1, R"(.json"})"));
    shell.write("a.json", R"({"extends": "b.json"})");
    shell.write("b.json", R"({"extends": "./a.json"})");
    CHECK_HAS(test::error_of([&] { Rules::load(shell.path("a.json")); }), "goes in a circle");
    CHECK_HAS(test::error_of([&] { Rules::load(shell.path("0.json")); }), "the limit of 32 files");
}

TEST_CASE("the order of keys never affects a level") {
    const Rules one = Rules::parse(
        R"({"rooms": 20, "steps": [{"apply": {"x": 1, "y": 2, "hidden_path": 1}, "times": "fill"}], "patterns": {
        "x": {"do": [{"fork": "A", "room": "K"}, {"tag": "K", "as": ["b", "a"]}]}, "y": {"do": [{"cycle": "A>B", "room": "C"}, {"tag": "C", "as": "c"}]}}})");
    const Rules other = Rules::parse(R"({"patterns": {
        "y": {"do": [{"room": "C", "cycle": "A>B"}, {"as": "c", "tag": "C"}]}, "x": {"do": [{"room": "K", "fork": "A"}, {"tag": "K", "as": ["a", "b"]}]}},
        "steps": [{"times": "fill", "apply": {"hidden_path": 1, "y": 2, "x": 1}}], "rooms": 20})");
    CHECK(level_of(one) == level_of(other));
}
