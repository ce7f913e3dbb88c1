// Graphs that a grammar names by their files: the DOT language, what its attributes mean, and the limits on the files.

#include "formats/graph/graph_file.hpp"

#include <string>
#include <utility>
#include <vector>

#include "formats/graph/dot_graph.hpp"
#include "json/json.hpp"
#include "skulk/formats.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

using DotCases = std::vector<std::pair<std::string, std::string>>;

// A parsed graph in a line: each node and then each edge, with its attributes.
std::string outline_of_dot(std::string_view text) {
    const formats::DotGraph graph = formats::parse_dot(text, "m.dot");
    std::string outline;
    const auto add = [&](const std::string& name, const formats::DotAttributes& attributes) {
        outline += cat(outline.empty() ? "" : " ", name);
        for (const auto& [key, value] : attributes) outline += cat('[', key, '=', value.text, ']');
    };
    for (const formats::DotNode& node : graph.nodes) add(node.name, node.attributes);
    for (const formats::DotEdge& edge : graph.edges)
        add(cat(graph.nodes[edge.tail].name, '>', graph.nodes[edge.head].name), edge.attributes);
    return outline;
}

std::string json_of_dot(std::string_view bytes) {
    return json_on_one_line(formats::read_graph_file(bytes, "m.dot").graph);
}

std::string error_in_dot(std::string_view bytes) {
    return test::error_of([&] { json_of_dot(bytes); });
}

// A scratch folder whose rule file starts from the graph in m.dot.
struct MissionFolder : test::Shell {
    explicit MissionFolder(const std::string& graph, std::string_view more_keys = "") {
        write("m.dot", graph);
        write("r.json", cat(R"({"method": "grammar", "security": false, "start": "m.dot", )", more_keys, '}'));
    }

    [[nodiscard]] Rules rules() const { return Rules::load(path("r.json")); }
    [[nodiscard]] Level level() const { return generate(rules(), "1"); }
    [[nodiscard]] std::string error() const {
        return test::error_of([&] { return level(); });
    }
};

std::string numbered_nodes(char letter, int nodes) {
    std::string names;
    for (int i = 0; i < nodes; ++i) names += cat(letter, i, ' ');
    return names;
}

constexpr const char* small_mission = R"(digraph {
    s [type=start]; g [type=goal]; "café" [items="key brass"]
    s -> "café"
    s -> g [needs=brass]
})";

}  // namespace

TEST_CASE("the DOT language is read as Graphviz reads it") {
    for (const auto& [text, outline] : DotCases{
             {"DiGraph G { NODE [x=1] a->b->c [y=2] }", "a[x=1] b[x=1] c[x=1] a>b[y=2] b>c[y=2]"},
             {"graph { 1 -- -.5; é_2--\"node\" }", "1 -.5 é_2 node 1>-.5 é_2>node"},
             {"# 1 \"x\"\ndigraph { a // b\n /* c\n d */ e # f\n }", "a e"},
             {"digraph { \"a\" + /* */ \"b\" [x=\"c\\\nd\", y=\"\\\"\\n\\\\\"] }", R"(ab[x=cd][y="\n\\])"},
             {R"(digraph { <a> [x=<<b>"//"</b>>] "a" [y=1; z=2][w=3 y=4] })", R"(a[w=3][x=<b>"//"</b>][y=4][z=2])"},
             {"digraph { a:p:n -> b:\"q\" }", "a b a>b"},
             {"digraph { a, b -> {c; d} -> subgraph { e } }", "a b c d e a>c a>d b>c b>d c>e d>e"},
             {"digraph { a -> { b -> { c } } }", "a b c b>c a>b a>c"},
             {"digraph { a; node [x=1]; a; b; { node [x=2, y=3]; c; b }; d }", "a b[x=1] c[x=2][y=3] d[x=1]"},
             {"digraph { node [x=1]; a [x=\"\"]; { node [x=\"\"]; b } }", "a b"},
             {"digraph { { edge [x=1]; a -> b }; b -> a }", "a b a>b[x=1] b>a"},
             {"digraph { subgraph s { node [x=1]; a }; node [y=2]; subgraph s { b } -> c }",
              "a[x=1] b[x=1][y=2] c[y=2] a>c b>c"},
             {"digraph { { subgraph s { a } }; subgraph s { b } -> c }", "a b c b>c"},
             {"digraph { a -> b; a -> b [x=1] }", "a b a>b a>b[x=1]"},
             {"digraph { a -> b [key=k]; a -> b [key=k, x=1] }", "a b a>b[key=k][x=1]"},
             {"strict digraph { a -> b; b -> a; a -> b [x=1] }", "a b a>b[x=1] b>a"},
             {"strict graph { a -- b [x=1]; b -- a [y=2] }", "a b a>b[x=1][y=2]"},
             {"digraph { x=1; graph [y=2]; {a} [z=3] }", "a"}}) {
        INFO(text);
        CHECK(outline_of_dot(text) == outline);
    }
}

TEST_CASE("a mistake in a Graphviz file is named with its line") {
    for (const auto& [statement, cause] :
         DotCases{{"a -- b", R"(the edges of a "digraph" are written with ->)"},
                  {"a -> }", R"(Graphviz expects a node here, not "}")"},
                  {"a -> edge", R"(Graphviz expects a node here, not "edge"; as a name, that keyword needs quotes)"},
                  {"room-1 -> b", R"("room-1" needs quotes)"},
                  {"2b", R"("2b" needs quotes)"},
                  {"a => b", R"(unknown character ">"; an edge is written as)"},
                  {"a → b", "unknown character \"→\" (\\u2192); an edge is written as"},
                  {"a [type=“start”]", "a curly quote"},
                  {"a [type='start']", "a single quote"},
                  {"a\xC2\xA0-> b", "a no-break space"},
                  {"a [color=#ff0000]", "a value that begins with # needs quotes"},
                  {"a -> b [needs=x,y]", R"(the attribute "y" has no = and no value)"},
                  {"a [label=\"x]", "this text is never closed"},
                  {"a [label=<x]", "this < is never closed"},
                  {"/* a", "this comment is never closed"},
                  {"\"a\" + b", "a + only joins two texts in quotes"},
                  {"} digraph {", "more follows the } that ends the graph"},
                  {"caf\xE9", "this is not UTF-8"},
                  {"a [gaurds=any]", R"(unknown attribute "gaurds"; did you mean "guards"?)"},
                  {"a [Type=start]", R"(unknown attribute "Type"; letter case matters)"},
                  {"a -> b [need=x]", R"(unknown attribute "need"; did you mean "needs"?)"},
                  {"a [needs=x]", R"("needs" is an attribute of edges)"},
                  {"subgraph cluster { storey=1; a }", R"("storey" is an attribute of nodes)"},
                  {"{a b} [guards=any]", R"("guards" is an attribute of nodes)"},
                  {"a [key=x]", "a room holds that among its items"},
                  {"a [items=\"key x\"]; a -> b [key=x]", R"(to Graphviz "key" is the name of an edge)"},
                  {"a [items=key]", "say which key this is"},
                  {"a [spawns=coin]", R"("spawns" takes JSON)"},
                  {"a [properties=<{hp: 1}>]", R"(in the JSON of "properties": not JSON)"},
                  {"a -> b [lock=false, needs=x]", R"(an edge with no lock cannot have "needs")"},
                  {"a -> b [lock=door, kind=secret]", R"(the "lock" of this edge already gives its "kind")"},
                  {"a -> b [properties=<{}>]", R"(the "properties" of an edge are its lock's)"}})
        CHECK_HAS(error_in_dot("digraph {\n" + statement + "\n}"), "m.dot:2: " + cause);
    CHECK_HAS(error_in_dot("digraph\n{\na"), "m.dot:3: the file ends before the { of line 2 is closed");
    CHECK_HAS(error_in_dot("a -> b"), "m.dot:1: this is no graph");
    CHECK_HAS(error_in_dot("// nothing\n"), "m.dot: there is no graph here");
}

TEST_CASE("attributes become the values that their keys want") {
    for (
        const auto& [attributes, keys] : DotCases{
            {"type=3, storey=-01.0", R"("type": 3, "storey": -1)"},
            {R"(type="one-way drop", storey="+2")", R"("type": "one-way drop", "storey": 2)"},
            {R"(type="key, 3", exits="1..3")", R"("type": ["key", 3], "exits": [1, 3])"},
            {R"(exits="1-3")", R"("exits": [1, 3])"},
            {"tags=7, exits=2", R"("tags": ["7"], "exits": 2)"},
            {"guards=\"patrol,\n any,\"", R"("guards": ["patrol", "any"])"},
            {R"(items="key red card, tool:kit, objective")",
             R"("items": [{"kind": "key", "name": "red card"}, {"kind": "tool", "type": "kit"}, {"kind": "objective"}])"},
            {R"(guards="{\"duty\": \"stand\"}")", R"("guards": [{"duty": "stand"}])"},
            {R"(properties=<{"hp": [1]}>, description="[1]")", R"("properties": {"hp": [1]}, "description": "[1]")"}})
        CHECK_HAS(json_of_dot("digraph { a [" + attributes + "] }"), R"({"id": "a", )" + keys + '}');
    for (const auto& [attributes, lock] :
         DotCases{{R"(needs="a,b")", R"({"kind": "door", "needs": ["a", "b"]})"},
                  {"lock=true, needs=1", R"({"kind": "door", "needs": ["1"]})"},
                  {"switch=s, open_when=No", R"({"kind": "toggle", "switch": "s", "open_when": false})"},
                  {"switch=s, ticks=9", R"({"kind": "timed", "switch": "s", "ticks": 9})"},
                  {"type=shutter, switch=s", R"({"type": "shutter", "switch": "s"})"},
                  {R"(lock=<{"kind": "asymmetric"}>, needs=a)", R"({"kind": "asymmetric", "needs": ["a"]})"},
                  {R"(lock="door, secret")", R"({"kind": ["door", "secret"]})"},
                  {"lock=false", "false"},
                  {"lock=true", "true"},
                  {R"(lock="*")", R"("*")"}})
        CHECK_HAS(json_of_dot("digraph { a -> b [" + attributes + "] }"), R"("to": "b", "lock": )" + lock + '}');
}

TEST_CASE("what only concerns drawing is passed over, and any other strange attribute gets one warning") {
    const formats::GraphFile drawn = formats::read_graph_file(
        R"(digraph { rankdir=LR; node [shape=box, hp=3]; a [label="Start", pos="1,2", id=x]; a -> b [weight=5] })",
        "m.dot");
    CHECK(json_on_one_line(drawn.graph) == json_of_dot("digraph { a -> b }"));
    REQUIRE(count(drawn.warnings) == 1);
    CHECK_HAS(drawn.warnings[0], R"(m.dot:1: neither skulk nor Graphviz has the attribute "hp")");
    CHECK_HAS(MissionFolder("digraph { s [type=start, hp=1]; g [type=goal]; s -> g }").rules().warnings().at(0), "hp");
}

TEST_CASE("a Graphviz file gives the same graph however it is saved, and in whatever order") {
    const std::string graph = json_of_dot(small_mission);
    const MissionFolder folder(small_mission);
    for (const char* filter : {"iconv -f UTF-8 -t UTF-16", "iconv -f UTF-8 -t UTF-16BE", R"(sed 's/$/\r/')",
                               R"(tr '\n' '\r')", R"(printf '\xEF\xBB\xBF'; cat)"})
        CHECK(json_of_dot(folder.run(cat("{ ", filter, "; } <m.dot")).out) == graph);
    CHECK(json_of_dot(R"(digraph { s -> g [needs=brass]; café [items="key:brass"]; s -> café
                                   g [type=goal] s [type=start] })") == graph);
    CHECK(json_of_dot("digraph { a -> b [tags=x]; a -> b }") == json_of_dot("digraph { a -> b; a -> b [tags=x] }"));
    CHECK_HAS(json_of_dot("digraph { a 10 9 }"), R"([{"id": "9"}, {"id": "10"}, {"id": "a"}])");
    CHECK(json_of_dot("\xEF\xBB\xBF// JSON\r\n" + graph) == graph);
}

TEST_CASE("a passage leads the way that its arrow is drawn") {
    CHECK(json_of_dot("digraph { b -> a [dir=back] }") == json_of_dot("digraph { a -> b }"));
    CHECK(json_of_dot("graph { a -- b [dir=forward] }") == json_of_dot("digraph { a -> b }"));
    CHECK(json_of_dot("digraph { a -> b [dir=none] }") == json_of_dot("graph { a -- b }"));

    // Without an arrow it leads away from the start, unless it has a lock, which faces as it is written.
    const Level level =
        MissionFolder("graph { s [type=start]; g [type=goal]; g -- m -- s; g -- s [lock=valve] }").level();
    std::string passages;
    for (const Passage& each : level.passages)
        passages += cat(level.rooms[each.from].name, '>', level.rooms[each.to].name, ' ');
    CHECK(test::has(passages, "s>m"));
    CHECK(test::has(passages, "g>s"));
}

TEST_CASE("the picture that skulk writes for Graphviz is not taken for a mission") {
    const std::string picture = to_dot(MissionFolder(small_mission).level());
    CHECK_HAS(error_in_dot(picture), "m.dot:1: this is skulk's picture of a level");
}

TEST_CASE("a small Graphviz file cannot stand for a huge graph") {
    const std::string wide = cat('{', numbered_nodes('a', 50), "} -> {", numbered_nodes('b', 80), '}');
    CHECK(error_in_dot("digraph {" + wide + '}') == "no error");
    CHECK_HAS(error_in_dot("digraph {" + wide + " x -> y }"), "the limit of 4000 passages");
    CHECK(error_in_dot("digraph {" + numbered_nodes('a', 2000) + '}') == "no error");
    CHECK_HAS(error_in_dot("digraph {" + numbered_nodes('a', 2001) + '}'), "the limit of 2000 rooms");
    CHECK(error_in_dot("digraph " + std::string(65, '{') + std::string(65, '}')) == "no error");
    CHECK_HAS(error_in_dot("digraph " + std::string(100'000, '{')), "the limit of 64 levels");
    CHECK_HAS(error_in_dot(cat("digraph { node [label=", std::string(9000, 'x'), ']', numbered_nodes('a', 1000), '}')),
              "the limit of 8 MB");
    std::string repeated = "strict digraph {";
    for (int i = 0; i < 200; ++i) repeated += wide;
    CHECK_HAS(error_in_dot(repeated + '}'), "the limit of 8 MB");
}

TEST_CASE("graphs in files give the levels that they give within the rule file") {
    const MissionFolder folder(small_mission, R"("steps": [{"apply": "r", "times": 3}],
        "rules": {"r": {"find": "parts\\find.txt", "replace": ["parts/long.gv", "parts/side.json"]}})");
    REQUIRE(folder.run("mkdir parts").exit == 0);
    folder.write("parts/find.txt", "graph { a -- b }");
    folder.write("parts/long.gv", "digraph { weight=2.5; a -> x -> b }");
    folder.write("parts/side.json", R"({"rooms": null, "nodes": [{"id": "a", "neighbors": ["b", "x"]},
        {"id": "b"}, {"id": "x"}]})");
    const Rules rules = folder.rules();
    CHECK(rules.files() == std::vector{folder.path("r.json"), folder.path("m.dot"), folder.path("parts/find.txt"),
                                       folder.path("parts/long.gv"), folder.path("parts/side.json")});
    CHECK_HAS(rules.to_json(), R"("weight": 2.5)");
    const Level level = generate(rules, "1");
    CHECK(count(level.rooms) == 6);
    CHECK(to_json(generate(Rules::parse(rules.to_json(), "r.json"), "1")) == to_json(level));
}

TEST_CASE("a graph's path is from the file that names it, or from the current folder in an override") {
    const MissionFolder folder(small_mission);
    REQUIRE(folder.run(R"(mkdir sub && echo '{"extends": "../r.json"}' >sub/child.json)").exit == 0);
    folder.write("sub/m.dot", "digraph { other [type=start]; g [type=goal]; other -> g }");
    CHECK_HAS(folder.run("cd sub && skulk rules child.json").out, "café");
    CHECK_HAS(folder.run("cd sub && skulk rules ../r.json --set start=m.dot").out, R"("id": "other")");
    CHECK(folder
              .run("skulk generate --set method=grammar --set start=m.dot --set steps=[] --set rooms=null "
                   "--set floors=null --set require=null")
              .exit == 0);
    CHECK_HAS(folder.run("skulk generate --set start=m.dot").err, R"(needs "method": "grammar")");
    CHECK(folder.run("skulk generate r.json -o m.dot").exit == 2);
    CHECK(folder.read("m.dot") == small_mission);
}

TEST_CASE("the grammar's messages name the line of the graph's file") {
    for (const auto& [statement, cause] :
         DotCases{{"m [storey=high]", R"("storey" must be a whole number)"},
                  {"m [dangers=camera]", R"(unknown danger "camera")"},
                  {"m [guards=<[1]>]", R"("guards" must be a text)"},
                  {"s -> s", "a passage joins two rooms"},
                  {"s -> m [lock=dor]", R"(unknown kind of lock "dor")"},
                  {"s -> m [needs=brass]", R"(the far side of the lock from "s" to "m" is unreachable)"}})
        CHECK_HAS(MissionFolder("digraph { s [type=start]; g [type=goal]; s -> g\n" + statement + '}').error(),
                  "m.dot:2: " + cause);
    CHECK_HAS(MissionFolder("{\n\"room\": []}").error(), R"(m.dot:2: unknown key "room")");
}

TEST_CASE("only regular files are opened for graphs, and only so many") {
    const MissionFolder folder(small_mission);
    const auto error_with = [&](const std::string& setting) {
        return test::error_of([&] { Rules::load(folder.path("r.json"), {{setting}}); });
    };
    REQUIRE(folder.run("mkfifo pipe && mkdir folder && for i in $(seq 32); do echo 'graph {a}' >$i.dot; done").exit ==
            0);
    CHECK_HAS(error_with("start=" + folder.path("pipe")), "is a pipe or a device");
    CHECK_HAS(error_with("start=" + folder.path("folder")), "is a folder");
    CHECK_HAS(error_with("start=missing.dot"), R"(there is no file "missing.dot")");
    CHECK_HAS(error_with(R"(start="m.dot\u0000x")"), "without control characters");

    const auto error_replacing = [&](int uses, int files) {
        std::string names;
        for (int i = 0; i < uses; ++i) names += cat('"', folder.path(cat(1 + i % files, ".dot")), "\",");
        return error_with(cat(R"(rules.r={"find": {"rooms": [{"id": "a"}]}, "replace": [)", names, "]}"));
    };
    CHECK(error_replacing(40, 31) == "no error");
    CHECK_HAS(error_replacing(32, 32), "the limit of 32 files");
    folder.write("1.dot", "graph {a}" + std::string(3'000'000, ' '));
    CHECK(error_replacing(1, 1) == "no error");
    CHECK_HAS(error_replacing(2, 1), "the limit of 4 MB in all");
}

TEST_CASE("the other methods open no graph's file") {
    CHECK(Rules::parse(R"({"extends": "stealth", "start": "loop"})").files().empty());
    CHECK_HAS(test::error_of([] { Rules::parse(R"({"method": "grammar"})"); }), R"(needs a "start" graph)");
}

TEST_CASE("the example of a mission in Graphviz makes a level") {
    const Level level = generate(Rules::load(SKULK_SOURCE_FOLDER "/examples/missions/embassy.json"), "7");
    CHECK(count(level.rooms) == 7);
    CHECK(level.run);
}
