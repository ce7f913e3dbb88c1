#include <map>
#include <set>

#include "api/rules.hpp"
#include "grammar/graph/room_graph.hpp"
#include "skulk/check.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

constexpr std::string_view three_rooms =
    R"({"rooms": [{"id": "s", "type": "start"}, {"id": "m"}, {"id": "g", "type": "goal"}],
    "passages": [{"from": "s", "to": "m"}, {"from": "m", "to": "g"}]})";

std::string file_with(std::string_view start, std::string_view rest = "") {
    return cat(R"({"method": "grammar", "security": false, "start": )", start, ",\n", rest, '}');
}

Level level_of(std::string_view start, std::string_view rest = "", int seed = 1) {
    return generate(Rules::parse(file_with(start, rest), "r.json"), cat(seed));
}

std::string error_of(std::string_view start, std::string_view rest = "") {
    return test::error_of([&] { level_of(start, rest); });
}

std::string one_rule(std::string_view find, std::string_view replace, std::string_view times = "1") {
    return cat(R"("steps": [{"apply": "r", "times": )", times, R"(}], "rules": {"r": {"find": )", find,
               R"(, "replace": )", replace, "}}");
}

std::multiset<std::string> passages_of(const Level& level) {
    std::multiset<std::string> passages;
    for (const Passage& passage : level.passages)
        passages.insert(cat(level.rooms[passage.from].name, '>', level.rooms[passage.to].name));
    return passages;
}

constexpr std::string_view any_passage =
    R"({"rooms": [{"id": "a"}, {"id": "b"}], "passages": [{"from": "a", "to": "b"}]})";
constexpr std::string_view longer = R"({"rooms": [{"id": "a"}, {"id": "b"}, {"id": "x"}],
    "passages": [{"from": "a", "to": "x"}, {"from": "x", "to": "b"}]})";

grammar::Graph random_graph(int rooms, int passages, Random& random) {
    grammar::Graph graph;
    for (int i = 0; i < rooms; ++i) graph.rooms.push_back({cat(i), random.between(2, 3)});
    while (count(graph.passages) < passages) {
        const int from = random.below(rooms);
        graph.passages.push_back({from, (from + random.between(1, rooms - 1)) % rooms});
    }
    return graph;
}

// Every list of so many different numbers below a limit.
std::vector<std::vector<int>> selections(int size, int limit) {
    if (size == 0) return {{}};
    std::vector<std::vector<int>> all;
    for (const std::vector<int>& shorter : selections(size - 1, limit)) {
        for (int next = 0; next < limit; ++next) {
            if (!holds(shorter, next)) all.emplace_back(shorter).push_back(next);
        }
    }
    return all;
}

using Matches = std::map<std::pair<std::vector<int>, std::vector<int>>, int>;

Matches all_matches(const grammar::Graph& graph, const grammar::Graph& find) {
    Matches matches;
    for (const std::vector<int>& rooms : selections(count(find.rooms), count(graph.rooms))) {
        const auto room_fits = [&](int i) {
            return find.rooms[i].types.empty() || find.rooms[i].types[0] == graph.rooms[rooms[i]].type;
        };
        if (!all_of(numbers_below(count(rooms)), room_fits)) continue;
        for (const std::vector<int>& passages : selections(count(find.passages), count(graph.passages))) {
            const auto passage_fits = [&](int i) {
                return rooms[find.passages[i].from] == graph.passages[passages[i]].from &&
                       rooms[find.passages[i].to] == graph.passages[passages[i]].to;
            };
            if (all_of(numbers_below(count(passages)), passage_fits)) matches[{rooms, passages}] = 0;
        }
    }
    return matches;
}

}  // namespace

TEST_CASE("a match is drawn evenly from all that trying every assignment finds") {
    const Rules compound = Rules::load("compound");
    Random random(1);
    int with_matches = 0;
    for (int round = 0; round < 60; ++round) {
        const grammar::RoomGraph graph{random_graph(5, 8, random)};
        const int wanted = random.between(1, 3);
        grammar::Graph find = random_graph(3, wanted, random);
        for (grammar::GraphRoom& room : find.rooms) {
            if (random.below(3) == 0) room.types = {room.type};
        }
        Matches matches = all_matches(graph, find);
        with_matches += matches.empty() ? 0 : 1;
        const grammar::Replacement keeps_all{{}, certain, {0, 1, 2}};
        for (int draw = 0; draw < std::max(1, 200 * count(matches)); ++draw) {
            long long budget = 10'000;
            const auto match = grammar::pick_match(graph, find, keeps_all,
                                                   keys_of<grammar::GrammarRules>(compound).grammar, random, budget);
            if (match.has_value() == matches.empty()) FAIL("a match was missed or made up");
            if (match) ++matches.at({match->rooms, match->passages});
        }
        for (const auto& [match, draws] : matches) CHECK(std::abs(draws - 200) < 70);
    }
    CHECK(with_matches > 20);
}

TEST_CASE("a replacement keeps what it names, adds what is new and removes the rest") {
    const std::string find = R"({"rooms": [{"id": "a"}, {"id": "b", "type": "room"}, {"id": "c"}],
        "passages": [{"from": "a", "to": "b"}, {"from": "b", "to": "c"}]})";
    const std::string replace = R"({"rooms": [{"id": "a", "tags": ["seen"]}, {"id": "c"}, {"id": "n", "type": "den"}],
        "passages": [{"from": "a", "to": "c"}, {"from": "c", "to": "n"}]})";
    const Level level = level_of(three_rooms, one_rule(find, replace));
    CHECK(passages_of(level) == std::multiset<std::string>{"s>g", "g>n"});
    CHECK(level.rooms[0].tags == std::vector<std::string>{"seen", "start"});
    CHECK(level.rooms[2].tags == std::vector<std::string>{"den"});

    // "m" has two passages, and only one is found, so removing it would leave the other hanging.
    CHECK_HAS(error_of(three_rooms, one_rule(R"({"rooms": [{"id": "a"}, {"id": "b", "type": "room"}],
        "passages": [{"from": "a", "to": "b"}]})",
                                             R"({"rooms": [{"id": "a"}]})")),
              "no match for the rule \"r\"");
}

TEST_CASE("replacements are drawn by weight, and their keys get names of their own") {
    const std::string locked = R"({"weight": 3, "rooms": [{"id": "a"}, {"id": "b"},
        {"id": "x", "items": [{"kind": "key", "name": "brass"}]}],
        "passages": [{"from": "a", "to": "x"}, {"from": "x", "to": "b", "lock": {"kind": "door", "needs": ["brass"]}}]})";
    const Level level = level_of(three_rooms, one_rule(any_passage, cat('[', locked, ',', longer, ']'), "120"));
    CHECK(std::abs(test::metric(level, "doors") - 90) < 16);
    std::set<std::string> names;
    for (const Lock& lock : level.locks) names.insert(lock.needs.at(0));
    CHECK(names.size() == level.locks.size());
}

TEST_CASE("steps run a number of times, up to the rooms asked for, or until none fits") {
    CHECK(count(level_of(three_rooms, one_rule(any_passage, longer, "4")).rooms) == 7);
    CHECK(count(level_of(three_rooms, R"("rooms": 17, )" + one_rule(any_passage, longer, R"("fill")")).rooms) == 17);
    CHECK(count(level_of(three_rooms, R"("rooms": 9, )" + one_rule(any_passage, longer, "1")).rooms) == 9);
    const Level level = level_of(three_rooms, one_rule(R"({"rooms": [{"id": "a", "type": "*", "lacks": ["done"]}]})",
                                                       R"({"rooms": [{"id": "a", "tags": ["done"]}]})", R"("all")"));
    CHECK(count_if(level.rooms, [](const Room& room) { return holds(room.tags, "done"); }) == 3);
}

TEST_CASE("a rule that can never match, never ends or matches too much is named") {
    CHECK_HAS(
        error_of(three_rooms, one_rule(R"({"rooms": [{"id": "a", "type": "gaol"}]})", R"({"rooms": [{"id": "a"}]})")),
        "r.json:3: the rule \"r\" can never match in this step: no room has the type \"gaol\"");
    CHECK_HAS(
        error_of(three_rooms, one_rule(R"({"rooms": [{"id": "a", "tags": ["x"]}]})", R"({"rooms": [{"id": "a"}]})")),
        "no room has the tag \"x\"");
    CHECK_HAS(error_of(three_rooms, one_rule(any_passage, longer, R"("all")")), "the rule \"r\" never ends");
    CHECK_HAS(error_of(three_rooms, one_rule(any_passage, any_passage, R"("all")")), "the rule \"r\" never ends");
    const std::string six = R"({"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}, {"id": 5}, {"id": 6})";
    CHECK_HAS(error_of(three_rooms, cat(R"("attempts": 1, "steps": [{"apply": "grow", "times": 60}, {"apply": "wide"}],
        "rules": {"grow": {"find": )",
                                        any_passage, R"(, "replace": )", longer, R"(},
        "wide": {"find": {"rooms": [)",
                                        six, R"(]}, "replace": {"rooms": [)", six, "]}}}")),
              "the rule \"wide\" has too many matches");
}

TEST_CASE("Martín Parra's nodes are read, and his room types play their parts") {
    const Level level = level_of(R"({"nodes": [
        {"id": 0, "type": 0, "neighbors": [1]}, {"id": 1, "type": 2, "neighbors": [0, 2, 3]},
        {"id": 2, "type": "Key", "neighbors": [4]}, {"id": 4, "type": "OneWayDrop", "neighbors": [1]},
        {"id": 3, "type": 3, "neighbors": [5]}, {"id": 5, "type": 5, "neighbors": [6]},
        {"id": 6, "type": 1, "neighbors": []}]})");
    CHECK(passages_of(level) == std::multiset<std::string>{"0>1", "1>2", "1>3", "2>4", "4>1", "3>5", "5>6"});
    std::map<std::string, LockKind> locks;
    for (const Lock& lock : level.locks)
        locks[level.rooms[level.passages[lock.passage.value_or(0)].from].name] = lock.kind;
    CHECK(locks ==
          std::map<std::string, LockKind>{{"3", LockKind::door}, {"4", LockKind::valve}, {"5", LockKind::collapsing}});
    REQUIRE(count(level.items) == 1);
    CHECK(inside(point_of(level.items[0].at), level.rooms[2].box));
    CHECK(test::metric(level, "gates") == 1);
}

TEST_CASE("neighbours that list each other are one passage, so growth opens no way round a lock") {
    for (int seed = 1; seed <= 10; ++seed) {
        const Level level =
            level_of(R"({"nodes": [{"id": 3, "type": 1, "neighbors": [2]}, {"id": 2, "type": 3, "neighbors": [1, 3]},
            {"id": 1, "type": 4, "neighbors": [0, 2]}, {"id": 0, "type": 0, "neighbors": [1]}]})",
                     R"("rooms": 12, )" + one_rule(any_passage, longer, "4"), seed);
        CHECK(test::metric(level, "cycles") == 0);
        CHECK(test::metric(level, "keyless") == 0);
    }
}

TEST_CASE("a lock room takes a named key, and the first key opens the way to the second") {
    const Level level = level_of(
        R"({"rooms": [{"id": "s", "type": "start"}, {"id": "last", "type": "lock"}, {"id": "g", "type": "goal"},
        {"id": "first", "type": "lock"}, {"id": "a", "type": "key", "items": [{"kind": "key", "name": "red"}]}, {"id": "b", "type": "key"}],
        "passages": [{"from": "s", "to": "last"}, {"from": "last", "to": "g"}, {"from": "s", "to": "first"},
        {"from": "first", "to": "b"}, {"from": "s", "to": "a"}]})");
    CHECK(level.locks.at(0).needs == std::vector<std::string>{"key"});
    CHECK(level.locks.at(1).needs == std::vector<std::string>{"red"});
}

TEST_CASE("rooms that a step removes count toward the size, and may not take a needed switch along") {
    const auto start = [](std::string_view danger) {
        return cat(R"({"rooms": [{"id": "s", "type": "start"}, {"id": "g", "type": "goal", "dangers": [)", danger,
                   R"(]}, {"id": "m", "items": [{"kind": "switch", "name": "p"}]}],
                   "passages": [{"from": "s", "to": "g"}, {"from": "s", "to": "m"}]})");
    };
    const std::string removal = one_rule(R"({"rooms": [{"id": "a"}, {"id": "b", "type": "room"}],
        "passages": [{"from": "a", "to": "b"}]})",
                                         R"({"rooms": [{"id": "a"}]})");
    CHECK(count(level_of(start(""), R"("rooms": 2, )" + removal).rooms) == 2);
    CHECK_HAS(error_of(start(R"({"type": "cameras", "disabled_by": "p"})"), removal),
              "needs \"p\", which no room holds in the end");
}

TEST_CASE("a graph that cannot be played says why, in its own names") {
    const auto graph = [](std::string_view items, std::string_view passages) {
        return cat(R"({"rooms": [{"id": "s", "type": "start", "items": [)", items,
                   R"(]}, {"id": "m"}, {"id": "g", "type": "goal"}], "passages": [)", passages, "]}");
    };
    const std::string door = R"("lock": {"kind": "door", "needs": ["small"]})";
    const std::string key = R"({"kind": "key", "name": "small", "consumed": true})";
    const std::string softlock =
        error_of(graph(key, cat(R"({"from": "s", "to": "m", )", door, R"(}, {"from": "s", "to": "g", )", door, '}')));
    CHECK_HAS(softlock, "r.json:1: softlock: take the key \"small\"");
    CHECK_HAS(softlock, "between \"s\" and \"m\" with \"small\"; now no way leads to the goal");
    CHECK_HAS(error_of(graph("", R"({"from": "s", "to": "g"})")), "the room \"m\" is unreachable");
    CHECK_HAS(error_of(graph("", R"({"from": "s", "to": "g"}, {"from": "m", "to": "g", "lock": {"kind": "valve"}})")),
              "the room \"m\" is unreachable");
    CHECK_HAS(error_of(graph("", cat(R"({"from": "s", "to": "m"}, {"from": "m", "to": "g", )", door, '}'))),
              "unreachable: it needs \"small\", which no room holds");
    CHECK_HAS(error_of(R"({"nodes": [{"id": 0, "type": 0, "neighbors": [1]}, {"id": 1, "type": 3, "neighbors": [2]},
        {"id": 2, "type": 4, "neighbors": [3]}, {"id": 3, "type": 1}]})"),
              "no key room comes before it");
}

TEST_CASE("a graph that is badly written is refused with its line") {
    CHECK_HAS(error_of(R"({"rooms": [{"id": "a"}, {"id": "a"}]})"), "two rooms have the id \"a\"");
    CHECK_HAS(error_of(R"({"rooms": [{"id": "hall"}], "passages": [{"from": "hall", "to": "hal"}]})"),
              "did you mean \"hall\"");
    CHECK_HAS(error_of(R"({"rooms": [{"id": "a"}], "passages": [{"from": "a", "to": "a"}]})"), "to itself");
    CHECK_HAS(error_of(R"({"rooms": [{"id": "a", "type": "start"}]})"), "no room has the type \"goal\"");
    CHECK_HAS(error_of(R"({"nodes": [{"id": 0, "type": 7}]})"), "from 0 to 6");
    CHECK_HAS(error_of(R"("line")"), "must be a graph");
    CHECK_HAS(error_of(three_rooms, R"("rooms": 9)"), "r.json:3: without steps the level is the start graph");
    CHECK_HAS(error_of(three_rooms, R"("map": {"door": 3, "corridor": 2})"), "wider than the \"corridor\"");
    CHECK_HAS(test::error_of([] { Rules::parse(R"({"method": "grammar"})"); }), "needs a \"start\" graph");
}

TEST_CASE("compound is sound and unseen, uses all its rules, and has none of the faults that his testers met") {
    const Rules rules = Rules::load("compound");
    std::set<std::string> applied;
    const auto note = [&](std::string_view text) { applied.emplace(text.substr(0, text.find(':'))); };
    for (int seed = 1; seed <= 40; ++seed) {
        const Level level = generate(rules, cat(seed), {note});
        CHECK(check_level(level).reason == "sound");
        CHECK(level.run);
        CHECK(test::metric(level, "keyless") == 0);
        CHECK(test::metric(level, "goal_distance") >= 5);
        CHECK(test::metric(level, "longest_corridor") <= 50);
        CHECK(test::metric(level, "layouts") >= 15);
        for (const Passage& passage : level.passages)
            CHECK(level.rooms[passage.from].layout != level.rooms[passage.to].layout);
    }
    CHECK(count(keys_of<grammar::GrammarRules>(rules).grammar.rules) >= 10);
    for (const grammar::GraphRule& rule : keys_of<grammar::GrammarRules>(rules).grammar.rules)
        CHECK(applied.contains(rule.name));
}

TEST_CASE("a lock faces as it is drawn, on a passage that was found either way round") {
    const std::string rule = one_rule(
        R"({"nodes": [{"id": "a", "type": "room", "neighbors": ["b"]}, {"id": "b", "type": "start", "neighbors": ["a"]}]})",
        R"({"rooms": [{"id": "a"}, {"id": "b"}], "passages": [{"from": "a", "to": "b", "lock": {"kind": "asymmetric"}}]})");
    const Level level = level_of(R"({"rooms": [{"id": "s", "type": "start"}, {"id": "m"}, {"id": "g", "type": "goal"}],
        "passages": [{"from": "s", "to": "m"}, {"from": "s", "to": "g"}, {"from": "g", "to": "m"}]})",
                                 rule);
    REQUIRE(count(level.locks) == 1);
    CHECK(level.rooms[level.passages[level.locks[0].passage.value_or(0)].from].name == "m");
}
