#include "formats/markup.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/play_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

std::string keep_with(const std::string& part, const std::string& by) {
    const std::string text = test::source_file("tests/formats/tiled/keep.tmx");
    REQUIRE(test::has(text, part));
    return formats::replaced(text, part, by);
}

std::string between(const std::string& text, const std::string& first, const std::string& last) {
    const std::size_t begin = text.find(first);
    return text.substr(begin, text.find(last, begin) + last.size() - begin);
}

std::string tiled_error(const std::string& text) {
    return test::error_of([&] { read_map(text, "m"); });
}

void check_round_trip(const Level& level) {
    CHECK(to_json(read_map(to_tmj(level))) == to_json(level));
    CHECK(to_json(read_map(to_tmx(level))) == to_json(level));
}

}  // namespace

TEST_CASE("every set's level comes back whole from both of Tiled's forms") {
    for (const BuiltInRules& set : built_in_rules()) {
        const Rules rules = Rules::load(set.name);
        INFO(set.name);
        if (!rules.makes_arenas()) check_round_trip(generate(rules, "4"));
    }
}

TEST_CASE("a Tiled map keeps the user's own fields, odd texts and the order of lists") {
    Level level = read_level(test::source_file("tests/formats/lodge.json"));
    const Extras odd = {
        {"zeta", "[1, {\"b\": null}]"}, {"alpha", "\"[1]\""},  {"big", "12345678901234567891"},          {"", "0.1"},
        {"skulk_exact", "true"},        {"skulk_record", "1"}, {"a\n<b>", "\"\\u0001\\r\\uffff &amp;\""}};
    level.extras = level.floors[0].extras = level.items[0].extras = level.rooms[0].extras = level.passages[0].extras =
        odd;
    level.seed = "line\nbreak \x1B\xC2\x85";
    level.rooms[1].type = " \t\"<&>\" ";
    level.observers[0].type = ObserverType::camera;  // one that moves, as on a rail
    std::reverse(level.rooms.begin(), level.rooms.end());
    std::reverse(level.props.begin(), level.props.end());
    check_round_trip(level);
    // In version 1 these are the user's own, and no lists of the format.
    check_round_trip(
        test::level_from({"@.!"}, R"("lights": [1], "items": [{"kind": "tool", "at": [1,0,0], "properties": "{"}])"));
}

TEST_CASE("another's Tiled map is read by its tiles' classes and properties, and its objects' classes") {
    std::string notes;
    const Level level = read_map(test::source_file("tests/formats/tiled/keep.tmx"), "m",
                                 {{}, [&](std::string_view note) { notes += note; }});
    CHECK(level.floors[0].cells == "########..#..##..+..##-.#..########");
    CHECK((level.start == Cell{1, 1, 0} && level.goal == Cell{5, 3, 0}));
    CHECK((level.items.at(0).name == "brass" && level.items[0].at == Cell{2, 3, 0}));
    CHECK((level.locks.at(0).cells == std::vector<Cell>{{3, 2, 0}} && level.locks[0].from == Cell{2, 2, 0}));
    CHECK((level.observers.at(0).range == 1 && level.observers[0].route.at(1).x == 5));
    CHECK(level.extras.at(0).json == "\"march\"");
    CHECK_HAS(notes, "objects of the class chest are left out");
    CHECK(check_level(level).is_sound());
}

TEST_CASE("a layer gives the same tiles in every encoding") {
    const std::string text = test::source_file("tests/formats/tiled/keep.tmx");
    const std::string data = between(text, "<data", "</data>");
    const std::string csv = "1,1,1,1,1,1,1,\n1,2,2,1,2,2,1,\n1,2,2147483650,3,2,2,1,\n1,4,2,1,2,2,1,\n1,1,1,1,1,1,1";
    const std::string elements =
        "<tile gid=\"" + formats::replaced(formats::replaced(csv, "\n", ""), ",", "\"/><tile gid=\"") + "\"/>";
    for (const std::string& other :
         {cat("<data encoding=\"csv\">", csv, "</data>"), cat("<data>", elements, "</data>"),
          std::string(
              "<data encoding=\"base64\">\n "
              "AQAAAAEAAAABAAAAAQAAAAEAAAABAAAAAQAAAAEAAAACAAAAAgAAAAEAAAACAAAAAgAAAAEAAAABAAAAAgAAAAIAAIADAAAAAgAAAAIA"
              "AAABAAAAAQAAAAQAAAACAAAAAQAAAAIAAAACAAAAAQAAAAEAAAABAAAAAQAAAAEAAAABAAAAAQAAAAEAAAA=\n</data>"),
          std::string("<data encoding=\"base64\" "
                      "compression=\"gzip\">H4sIAAAAAAACA2NkYGBgxIOZoBidjcRvYMYix4JHHy4MABXw9yGMAAAA</data>")})
        CHECK(to_json(read_map(keep_with(data, other))) == to_json(read_map(text)));
    CHECK_HAS(tiled_error(keep_with("zlib", "zstd")),
              R"(the layer "ground" is packed with "zstd", which skulk does not read)");
    CHECK_HAS(tiled_error(keep_with(R"(name="ground" width="7")", R"(name="ground" width="6")")),
              "does not unpack to the 30 tiles");
    CHECK_HAS(tiled_error(keep_with(R"(name="ground" width="7")", R"(name="ground" width="9000000")")),
              "limit of 40000000 tiles");
    CHECK_HAS(tiled_error(keep_with(data, "<data encoding=\"csv\">1,2</data>")),
              "has 2 tiles, but its size calls for 35");
}

TEST_CASE("an infinite map is as large as its tiles, wherever they lie") {
    const Level level = read_map(test::source_file("tests/formats/tiled/endless.tmj"));
    CHECK((level.width == 3 && level.floors[0].cells == "###..." && level.start == Cell{0, 1, 0} &&
           level.goal == Cell{2, 1, 0}));
}

TEST_CASE("a tileset may be a file of its own, and the legend may stand in for it") {
    const std::string text = test::source_file("tests/formats/tiled/keep.tmx");
    const std::string tileset = between(text, "<tileset", "</tileset>");
    const std::string map = keep_with(tileset, R"(<tileset firstgid="1" source="castle.tsx"/>)");
    const std::string expected = to_json(read_map(text));
    const test::Shell shell;
    CHECK_HAS(test::error_of([&] { read_map(map, shell.path("m.tmx")); }),
              R"(tile 1, whose tileset "castle.tsx" is not beside the map, lies at 0,0 in the layer "ground")");
    CHECK(to_json(read_map(map, shell.path("m.tmx"), {{{"1", '#'}, {"castle:2", '+'}, {"4", '-'}, {"ground", '.'}}})) ==
          expected);
    shell.write("castle.tsx", tileset);
    std::string opened;
    CHECK(to_json(read_map(map, shell.path("m.tmx"), {{}, {}, [&](std::string_view file) { opened = file; }})) ==
          expected);
    CHECK(opened == shell.path("castle.tsx"));
    REQUIRE(shell.run("rm castle.tsx && mkfifo castle.tsx").exit == 0);
    CHECK_HAS(test::error_of([&] { read_map(map, shell.path("m.tmx")); }), "is a folder, a pipe or a device");
}

TEST_CASE("what a Tiled map has that skulk does not take is named, with its object and its tile") {
    CHECK(tiled_error(keep_with("orthogonal", "isometric")) ==
          "m:2: this map is isometric, and skulk reads only orthogonal ones");
    CHECK_HAS(tiled_error(keep_with(R"( class="Wall")", "")), "tile 1 (castle:0), which has neither a class");
    CHECK_HAS(tiled_error(keep_with(R"(class="Key" x="32")", R"(class="Key" x="320")")),
              R"(the object "brass" (id 3) at 11,3 on floor 0: it lies outside the map)");
    CHECK_HAS(tiled_error(keep_with(R"(type="float" value="1")", R"(value="far")")),
              R"(the object (id 5) at 4,1 on floor 0: "range" must be)");
    CHECK_HAS(tiled_error(keep_with(R"(class="chest")", R"(class="start")")),
              R"(the map's start is the object "Start" (id 1) at 1,1 on floor 0 already)");
    CHECK_HAS(tiled_error(keep_with(R"(class="chest")", R"(template="chest.tx")")), "detach it in Tiled");
    CHECK_HAS(tiled_error(keep_with("<map ", "<!DOCTYPE map [<!ENTITY a \"b\">]><map ")), "declares an entity");
    CHECK_HAS(tiled_error(keep_with("</group>", "")), "this is not well-formed XML");
}
