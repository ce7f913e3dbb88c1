// What tells the two versions of the level format apart, and what each export makes of the second.

#include "json/json.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Level lodge() { return read_level(test::source_file("tests/formats/lodge.json")); }

// A level of one row of three cells, with further fields.
std::string strip(int version, std::string_view fields, std::string_view floor = R"("rows": ["..."])") {
    return cat(R"({"format": "skulk-level", "version": )", version,
               R"(, "width": 3, "height": 1, "start": [0,0,0], "goal": [2,0,0], "floors": [{)", floor, "}], ", fields,
               '}');
}

std::string refusal_of(const std::string& json) {
    return test::error_of([&] { read_level(json); });
}

// The element of a JSON list that has a "name".
const Json& named(const Json& list, std::string_view name) {
    for (const Json& each : list.list()) {
        if (each.at("name").text() == name) return each;
    }
    list.fail(cat("nothing is named ", name));
}

}  // namespace

TEST_CASE("in version 1, the fields of version 2 are the user's own") {
    Level level = read_level(strip(1, R"("lights": "mine", "Props": 1,
        "rooms": [{"floor": 0, "box": [0,0,3,1], "type": 3, "parts": 4, "properties": []}],
        "items": [{"kind": "objective", "at": [1,0,0], "required": true}])",
                                   R"("rows": ["..."], "lit": 5)"));
    CHECK(!level.items[0].required);
    const std::string json = to_json(level);
    for (const char* part : {R"("version":1)", R"("lights":"mine","Props":1)", R"("type":3,"parts":4,"properties":[])",
                             R"("required":true)", R"("lit":5)"})
        CHECK_HAS(json, part);
    level.floors[0].cells = "._.";
    CHECK_HAS(test::error_of([&] { to_json(level); }),
              R"(own field "lights" must be renamed, since the level needs version 2)");
}

TEST_CASE("version 1 refuses the terrain of version 2, and says what it needs") {
    CHECK(refusal_of(strip(1, "", R"("rows": [".|."])")) ==
          R"(level:1: the terrain "|" at x=1 y=0 needs "version": 2)");
}

TEST_CASE("a level of version 2 stays so, and its empty fields are not written") {
    const std::string room = R"("rooms": [{"floor": 0, "box": [0,0,3,1])";
    const std::string json =
        to_json(read_level(strip(2, room + R"(, "parts": [], "outdoor": false, "properties": {}}], "props": [])")));
    CHECK_HAS(json, R"("version":2)");
    CHECK(json == to_json(read_level(strip(2, room + "}]"))));
}

TEST_CASE("a bad field of version 2 is refused by its name") {
    CHECK_HAS(refusal_of(strip(2, R"("spawns": [{"at": [1,0,0], "properties": [1]}])")),
              R"("properties" must be an object)");
    CHECK_HAS(refusal_of(strip(2, R"("rooms": [{"floor": 0, "box": [0,0,2,1], "parts": [[1,0,2,1]]}])")),
              "the part [1, 0, 2, 1] does not lie within");
    CHECK_HAS(refusal_of(strip(2, "", R"("rows": ["..."], "lit": ["012"])")), R"("lit" has neither 0 nor 1 at x=2)");
    CHECK_HAS(refusal_of(strip(2, "", R"("rows": ["..."], "lit": ["01"])")), "has 2 cells");
    CHECK_HAS(refusal_of(strip(2, R"("Lights": [])")), "letter case");
    Level level = lodge();
    level.props[1].properties = "[]";
    CHECK(test::error_of([&] { to_glb(level); }) == "props[1]: its properties must be a JSON object");
}

TEST_CASE("a Tiled map carries version 2") {
    const Json map = parse_json(to_tmj(lodge()), "map");
    const auto property = [](const Json& owner, std::string_view name) {
        return named(owner.at("properties"), name).at("value").text();
    };
    const auto object = [&](std::string_view layer, std::string_view name) {
        return named(named(named(map.at("layers"), "floor 1").at("layers"), layer).at("objects"), name);
    };
    CHECK(property(object("rooms", "room_2"), "zone") == "private");
    CHECK(property(object("rooms", "room_0_part_7"), "room") == "room_0");
    CHECK(object("rooms", "room_0_part_7").at("y").value == 8 * 16);
    CHECK(property(object("props", "prop_0"), "properties") == R"({"wood": "oak"})");
    CHECK(property(object("lights", "light_1"), "type") == "floodlight");
    CHECK_HAS(property(named(map.at("layers"), "floor 0"), "lit"), R"("001110000000000")");
    CHECK_HAS(property(map, "passages"), R"("doors": [[3, 5, 1]])");
}

TEST_CASE("a glTF scene carries version 2") {
    const std::string glb = to_glb(lodge());
    const std::size_t end = glb.rfind('}', glb.find(std::string("BIN\0", 4)) - 5);
    const Json scene = parse_json(glb.substr(20, end - 19), "scene");
    const auto node = [&](std::string_view name) { return named(scene.at("nodes"), name); };
    CHECK(node("floor_0").at("translation").list()[1].value == -3);
    CHECK(node("floor_0").at("extras").at("lit").list()[3].text() == "001110000000000");
    CHECK(node("prop_0").at("extras").at("properties").at("wood").text() == "oak");
    CHECK(node("prop_1").at("rotation").list()[1].value < -0.7);
    CHECK(node("spawn_0").at("extras").at("type").text() == "owl");
    CHECK(node("light_0").at("extras").at("range").value == 1);
    CHECK(named(scene.at("materials"), "panes").at("alphaMode").text() == "BLEND");
}

TEST_CASE("a graph names rooms by type, and lists an item only in the room whose parts hold it") {
    const std::string dot = to_dot(lodge());
    CHECK_HAS(dot, "<b>1</b> stair hall");
    CHECK(dot.find("ledger (required)") > dot.find("<b>2</b> study"));
    CHECK_HAS(dot, "ledger (required)");
}
