#include "cyclic/graph/grow.hpp"

#include "api/rules.hpp"
#include "cyclic/layout/layout.hpp"
#include "support/graph_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;
using cyclic::GridGraph;

namespace {

GridGraph grow(const Rules& rules, int seed) {
    return cyclic::grow(keys_of<cyclic::CyclicRules>(rules), Random(seed), {cyclic::compact, {}, {}});
}

// Holds the invariants after every rewrite, in trials too, and after every pattern. Returns the number of rewrites.
int grow_checked(const Rules& rules, int seed, bool compact) {
    test::GraphOracle oracle;
    std::string fault;
    int rewrites = 0;
    cyclic::Hooks hooks;
    if (compact) hooks.compact = cyclic::compact;
    hooks.on_rewrite = [&](const GridGraph& graph, const rules::Form&, int) {
        fault += oracle.geometry(graph) + oracle.way_round_a_lock(graph.mission);
        ++rewrites;
    };
    hooks.report = [&](const GridGraph& graph, std::string_view) {
        hooks.on_rewrite(graph, {}, 0);
        oracle.remember_locks(graph.mission);
    };
    GridGraph graph = cyclic::grow(keys_of<cyclic::CyclicRules>(rules), Random(seed), hooks);
    cyclic::lay_out(graph);
    CAPTURE(seed);
    CHECK(fault + oracle.geometry(graph) == "");
    return rewrites;
}

Rules classic_with(int floor_patterns, int patterns_a_floor) {
    return Rules::load("classic", {{cat("floors=", 2 + floor_patterns), cat("steps.1.times=", patterns_a_floor)}});
}

Rules with_pattern(std::string_view actions, std::string_view more = "") {
    return Rules::parse(cat(R"({"start": "line", "security": false, "steps": [{"apply": "p")", more,
                            R"(}], "patterns": {"p": {"do": )", actions, "}}}"));
}

}  // namespace

TEST_CASE("the invariants hold after every rewrite of the paper's patterns") {
    for (int seed = 0; seed < 100; ++seed) grow_checked(classic_with(seed % 4, 1 + seed % 5), seed, seed % 2 == 0);
    for (int seed = 0; seed < 10; ++seed) grow_checked(classic_with(10, 5), seed, seed % 2 == 0);
}

TEST_CASE("the invariants hold at 100 patterns a floor") {
    for (int seed = 0; seed < 6; ++seed) CHECK(grow_checked(classic_with(1, 100), seed, seed % 2 == 0) > 600);
}

TEST_CASE("the invariants hold at 100 patterns a floor and 10 floor patterns") {
    CHECK(grow_checked(classic_with(10, 100), 1, true) > 2400);
}

TEST_CASE("the invariants and the critical tag hold in every built-in set") {
    for (const BuiltInRules& set : built_in_rules()) {
        if (set_of(Rules::load(set.name)).method != rules::Method::cyclic) continue;
        const Rules rules = Rules::load(set.name);
        for (int seed = 0; seed < 60; ++seed) {
            CAPTURE(set.name, seed);
            grow_checked(rules, seed, true);
            std::string fault;
            const auto check = [&](const GridGraph& graph, std::string_view) {
                fault += test::wrong_critical_tag(graph.mission);
            };
            cyclic::grow(keys_of<cyclic::CyclicRules>(rules), Random(seed), {cyclic::compact, check, {}});
            REQUIRE(fault == "");
        }
    }
}

TEST_CASE("a cycle may be named before or after the rooms that it runs beside") {
    const auto* const order =
        GENERATE(R"([{"extend": "A>B", "room": "M"}, {"cycle": "A>B", "room": "C"}])",
                 R"([{"cycle": "A>B", "room": "C"}, {"extend": "A>B", "room": "M"}])",
                 R"([{"extend": "A>B", "room": "M"}, {"fork": "A", "room": "K"}, {"cycle": "K>B"}])");
    const GridGraph graph = grow(with_pattern(order), 1);
    CHECK(count(graph.ends()) == graph.rooms());
    CHECK(all_of(graph.nodes(), [](const cyclic::GridNode& node) {
        return count_if(node.exits, [](int id) { return id != none; }) == 2;
    }));
}

TEST_CASE("a lock stands at the first room that its way names") {
    const GridGraph graph =
        grow(with_pattern(R"([{"cycle": "A>B", "room": "C"}, {"lock": "B>C", "kind": "valve"}])"), 1);
    for (const mission::Passage& passage : graph.mission.passages)
        CHECK((passage.lock != none) == (passage.from == graph.mission.goal));
}

TEST_CASE("a room with no exit left still takes every fork and lock") {
    std::string actions = R"([{"extend": "A>B", "room": "M"})";
    for (int i = 0; i < 7; ++i)
        actions += cat(R"(, {"fork": "M", "room": "K)", i, R"("}, {"lock": "M>K)", i, R"(", "kind": "secret"})");
    const Rules rules = with_pattern(actions + "]", R"(, "times": 5)");
    for (int seed = 0; seed < 30; ++seed) {
        grow_checked(rules, seed, true);
        const mission::Mission mission = grow(rules, seed).mission;
        CHECK(count_if(mission.passages, [](const mission::Passage& passage) { return passage.lock != none; }) == 35);
        CHECK(test::wrong_critical_tag(mission) == "");
    }
}

TEST_CASE("names are local to one application, but for those in keys") {
    const Rules rules = Rules::parse(R"({"start": "line", "keys": {"small": {"consumed": true}, "brass_2": {}},
        "steps": [{"apply": "p", "times": 3}],
        "patterns": {"p": {"do": [{"extend": "A>B", "room": "M"}, {"key": "brass", "in": "M"}, {"key": "small", "in": "M"}]}}})");
    std::vector<std::string> names;
    for (const mission::PlannedItem& thing : grow(rules, 1).mission.items)
        names.push_back(thing.item.name + (thing.item.consumed ? "!" : ""));
    CHECK(names == std::vector<std::string>{"brass", "small!", "brass_3", "small!", "brass_4", "small!"});
}

TEST_CASE("tags pass to every piece, and where keeps patterns off them") {
    const Rules rules = Rules::parse(R"({"start": "line", "rooms": 30,
        "steps": [{"apply": "duct"}, {"apply": "stretch", "times": 5}, {"apply": "side", "times": "fill"}],
        "patterns": {
          "duct": {"do": [{"cycle": "A>B", "room": "C"}, {"tag": "A>C", "as": ["duct"]}]},
          "stretch": {"where": {"has": ["duct"]}, "do": [{"extend": "A>B"}]},
          "side": {"where": {"lacks": ["duct"]}, "do": [{"extend": "A>B"}]}}})");
    for (int seed = 0; seed < 20; ++seed) {
        const auto is_duct = [&](const mission::Passage& passage) {
            return holds(keys_of<cyclic::CyclicRules>(rules).tags.words(passage.tags), "duct");
        };
        CHECK(count_if(grow(rules, seed).mission.passages, is_duct) == 6);
    }
}
