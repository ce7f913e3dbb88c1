#include "formats/markup.hpp"
#include "formats/picture/png.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

const std::string two_rooms = "#######\n#@a#$.#\n#..A.!#\n#######\n";

Level map_from(const std::string& text, const std::vector<std::string>& legend = {}) {
    MapOptions options;
    for (const std::string& entry : legend) options.legend.push_back(read_legend_entry(entry));
    return read_map(text, "m", options);
}

std::string map_error(const std::string& text, const std::vector<std::string>& legend = {}) {
    return test::error_of([&] { map_from(text, legend); });
}

std::string separated(const std::string& text, const std::string& separator) {
    std::string out;
    for (const char c : text) out += c == '\n' ? "\n" : out.empty() || out.back() == '\n' ? cat(c) : separator + c;
    return out;
}

// All that a level's ASCII promises to keep, in an order that does not depend on ids.
std::vector<std::string> kept_by_ascii(const Level& level) {
    std::vector<std::string> facts{cat(level.width, 'x', level.height, level.start, level.goal)};
    for (const Floor& floor : level.floors) facts.push_back(cat(facts.size(), ' ', floor.storey, floor.cells));
    for (const Item& item : level.items)
        facts.push_back(
            cat(static_cast<int>(item.kind), item.name, item.at, item.consumed ? "c" : "", item.required ? "r" : ""));
    for (const Lock& lock : level.locks) {
        std::string& fact =
            facts.emplace_back(cat(static_cast<int>(lock.kind), lock.type, lock.from, lock.switch_name));
        if (lock.kind == LockKind::toggle || lock.kind == LockKind::timed)
            fact += cat(lock.open_when ? "on" : "off", lock.ticks);
        for (const Cell cell : lock.cells) fact += cat(cell);
        for (const std::string& name : lock.needs) fact += ' ' + name;
    }
    std::sort(facts.begin(), facts.end());
    return facts;
}

}  // namespace

TEST_CASE("in a text map a small letter is a key, its capital the door, and $ an objective") {
    const Level level = map_from(two_rooms);
    CHECK(level.floors[0].cells == "########..#..##..+..########");
    REQUIRE((count(level.locks) == 1 && count(level.items) == 2));
    CHECK((level.locks[0].needs == std::vector<std::string>{"a"} && level.locks[0].from == Cell{2, 2, 0}));
    CHECK((level.items[0].name == "a" && level.items[1].kind == ItemKind::objective &&
           level.items[1].at == Cell{4, 1, 0}));
    CHECK(check_level(level).is_sound());
    CHECK(check_level(map_from("#######\n#@.#c.#\n#..C.!#\n#######")).kind == Verdict::Kind::unreachable);
}

TEST_CASE("a text map gives the same level under any title, and as CSV with any separator") {
    const std::string expected = to_json(map_from(two_rooms));
    for (const char* title : {"The vault\n", "Level 1\n\n", "# Crypt\n", "== Crypt ==\n", "Crypt\n=====\n",
                              "Crypt\n-----\n\n", "Склад\n", "Type two, at last\n", "NAME: crypt\nTAGS: a b\nMAP\n",
                              "Floor 0\n", "My house\n\nFLOOR 1:\n", "floor 3 (the attic)\n"}) {
        INFO(title);
        CHECK(to_json(map_from(title + two_rooms)) == expected);
    }
    for (const char* separator : {",", ";", "\t", ", "}) {
        for (const std::string& title : {std::string(), cat("My map", separator, separator, '\n'),
                                         cat("sep=", separator, '\n'), cat("Floor 0", separator, '\n')}) {
            INFO(title + separator);
            CHECK(to_json(map_from(title + separated(two_rooms, separator))) == expected);
        }
    }
    const std::string numbers =
        "1,1,1,1,1,1,1,\n1,Start,a,1E+00,$,0.0,1,\n\n\"1\",0,floor,A,0,!,Wall,\n1,1,1,1,1,1,1\n,,,,,,\n";
    CHECK(to_json(map_from(numbers, {"1=#", "0=floor"})) == expected);
    CHECK(to_json(map_from(formats::replaced(formats::replaced(two_rooms, "#", "█"), ".", " "),
                           {"█ = wall", "' =.'"})) == expected);
}

TEST_CASE("floors may come in any order, and the one with open ground is storey 0") {
    const Level level = map_from("Floor 2\n###\n#>!\n\nFloor 0\n####\n#_<#\n####\nFloor 1\n___\n@<>");
    REQUIRE(count(level.floors) == 3);
    CHECK((level.floors[0].storey == -1 && level.floors[2].storey == 1 && level.start == Cell{0, 1, 1} &&
           level.goal == Cell{2, 1, 2}));
    CHECK(map_from("Floor 0\n.\nFloor 1 (cellar)\n.\nFloor 2\n.").floors[0].storey == -2);
    CHECK(map_error("Floor 0\n.\nFloor 2\n.") == "m:3: there is no floor 1 below this one");
    CHECK(map_error("Floor 0\n.\nFloor 0\n.") == "m:3: there is a floor 0 already");
    CHECK_HAS(map_error(two_rooms + "Floor 1\n" + two_rooms), "m:1: these rows stand above the first");
}

TEST_CASE("another game's text is never misread, and the message gives the legend that would take it") {
    const std::string vault = "NAME: tomb\nMAP\nxxxxx\nx@.!x\nxxxxx\nENDMAP\n";
    CHECK(
        map_error(vault) ==
        R"(m:3: "x" in row 1, column 1 would be a key, but there is no door "X"; if it is terrain, say which, as in --legend 'x=#')");
    CHECK(map_from(vault, {"x=#"}).floors[0].cells == "######...######");
    CHECK_HAS(map_error("xxXxx\nx...x"), "the same lies next to it");
    CHECK_HAS(map_error("XXXX\nX..X"), "would be a door, but it stands in no doorway");
    CHECK_HAS(map_error("xxccxx\nx....x", {"x=#"}), R"("c" in row 1, column 3)");
    CHECK_HAS(map_error("1,1\n1,0"), R"(unknown value "1" in row 1, column 1)");
    CHECK_HAS(map_error("about 1,1,1,1\n1,1,1,1", {"1=#"}), R"(unknown value "about 1")");
    CHECK_HAS(map_error("#####\n#@ !#\n#   #\n#####"), "floor seems to be blanks");
    CHECK_HAS(map_error("#######\n# @ $ #\n#   . #\n#######"), "floor seems to be blanks");
    CHECK_HAS(map_error("TtTT\nT..t"), "stands in no doorway");
    CHECK_HAS(map_error("┌─┐\n│.│"), "also unknown: ─┐│");
    CHECK(map_from("┌─┐\n│⬜️│\n\nKey: a box is a wall", {"┌─┐│=#", "⬜️=."}).floors[0].cells ==
          "####.#");
    CHECK_HAS(map_error("Level 0\n#.#\nLevel 1\n#.#"), R"(m:3: these words stand among the map's rows)");
    CHECK_HAS(map_error("only some words"), "there is no map here");
    CHECK_HAS(map_error(vault + vault, {"x=#"}), "m:8: a second map begins here");
}

TEST_CASE("a legend's file takes comments and names, and a bad entry gets its line") {
    const std::vector<LegendEntry> legend =
        read_legend("// walls\r\nx = wall\r\n==~ // a moat\r\n#FF0000=@\r\nv= \r\n");
    REQUIRE(count(legend) == 4);
    CHECK((legend[0].written == "x" && legend[0].means == '#' && legend[1].written == "=" && legend[3].means == ' '));
    CHECK_HAS(test::error_of([] { read_legend("x=#\ny=wal", "l"); }), R"(l:2: the legend's entry "y=wal" must end in)");
    CHECK_HAS(test::error_of([] { read_legend_entry("x"); }), "has the form x=#");
}

TEST_CASE("in a picture dark is wall and light is floor, and a colour needs the legend") {
    const std::string png = formats::encode_png({5, 1, {0, 0, 0, 255, 0, 0, 250, 245, 220, 40, 50, 70, 0, 255, 0}});
    const Level level = map_from(png, {"#FF0000=@", "#0F0=goal"});
    CHECK((level.floors[0].cells == "#..#." && level.start == Cell{1, 0, 0} && level.goal == Cell{4, 0, 0}));
    CHECK_HAS(map_error(png), "the colour #ff0000 in row 1, column 2; say what it is, as in --legend '#ff0000=#'");
}

TEST_CASE("a file of another kind is called by its name") {
    using namespace std::string_literals;
    for (const auto& [bytes, kind] : std::vector<std::pair<std::string, std::string>>{
             {"\xFF\xD8\xFF\xE0\0\x10JFIF"s, "a JPEG picture"},
             {"PK\x03\x04....xl/workbook.xml", "an Excel spreadsheet"},
             {R"({"__header__": {"fileType": "LDtk Project JSON"}, "levels": []})", "an LDtk file"},
             {"<?xml version=\"1.0\"?>\n<svg/>", "an SVG picture"},
             {"<tileset name=\"t\"/>", "a Tiled tileset"},
             {to_html(map_from(two_rooms)), "a web page"},
             {to_glb(map_from(two_rooms)), "a glTF model"},
             {to_dot(map_from(two_rooms)), "a Graphviz graph"}}) {
        CHECK_HAS(map_error(bytes), "m: this is " + kind);
        CHECK_HAS(map_error(bytes), "skulk reads its own levels, Tiled maps");
    }
}

TEST_CASE("every set's ASCII reads back with its terrain, ends, locks, keys and objectives") {
    for (const BuiltInRules& set : built_in_rules()) {
        const Rules rules = Rules::load(set.name);
        for (int seed = 1; seed <= 3 && !rules.makes_arenas(); ++seed) {
            INFO(set.name << ' ' << seed);
            const Level level = generate(rules, cat(seed));
            CHECK(kept_by_ascii(read_map(to_ascii(level, {seed == 2}))) == kept_by_ascii(level));
        }
    }
    // So many keys have to share their letters, and the doors are several cells wide.
    const Level large =
        generate(Rules::load("stealth", {{"rooms=300", "map.tile=4", "map.door=2", "security=false"}}), "1");
    CHECK_HAS(to_ascii(large), "; lies at [");
    CHECK(kept_by_ascii(read_map(to_ascii(large))) == kept_by_ascii(large));
}

TEST_CASE("a key that is moved in skulk's own ASCII keeps its name") {
    Level level = map_from(two_rooms);
    level.items[0].name = level.locks[0].needs[0] = "br\"ass\t";
    const Level moved = read_map(formats::replaced(to_ascii(level), "#@a#$.#\n#..A", "#@.#$.#\n#a.A"));
    CHECK((moved.items[1].name == level.items[0].name && moved.items[1].at == Cell{1, 2, 0}));
    CHECK(check_level(moved).is_sound());
}
