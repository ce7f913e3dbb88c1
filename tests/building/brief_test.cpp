#include "api/rules.hpp"
#include "skulk/check.hpp"
#include "support/building_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

bool is_within(int value, Range range) { return value >= range.least && value <= range.most; }

Rules brief_of(const std::string& keys) {
    return Rules::parse(R"({"version": 2, "method": "building", "security": false, )" + keys + "}");
}

void check_type(const Level& level, const building::RoomType& type, const std::vector<building::RoomType>& types) {
    CAPTURE(type.name);
    int rooms = 0;
    for (const Room& room : level.rooms) {
        if (room.type != type.name) continue;
        ++rooms;
        CHECK(is_within(test::area_of(room), type.area));
        CHECK(is_within(test::storey_of(level, room), type.storey));
        const auto is_partner = [&](const Room* other) {
            return any_of(type.beside, [&](int index) { return types[index].name == other->type; });
        };
        CHECK((type.beside.empty() || any_of(test::neighbours_of(level, room), is_partner)));
    }
    CHECK(is_within(rooms, type.count.value_or(Range{0, rooms})));
}

// Makes a level, and holds it to every key of the brief that binds.
Level meeting(const Rules& rules, int seed) {
    CAPTURE(seed);
    const auto& brief = keys_of<building::BuildingRules>(rules);
    Level level = generate(rules, cat(seed));
    REQUIRE(check_level(level).reason == "sound");
    const int cellars = -level.floors[0].storey;
    const Range any{0, 100'000};
    CHECK(is_within(count_if(level.rooms, [](const Room& room) { return !room.outdoor; }), brief.rooms.value_or(any)));
    CHECK(is_within(count(level.floors) - cellars, brief.floors.value_or(any)));
    CHECK(is_within(cellars, brief.cellars));
    CHECK(is_within(test::ways_into(level), brief.ways_in.value_or(any)));
    CHECK((!brief.size || (level.width <= brief.size->x && level.height <= brief.size->y)));
    for (const building::RoomType& type : brief.types) check_type(level, type, brief.types);
    return level;
}

std::string refusal_of(const std::string& keys) {
    return test::error_of([&] { generate(brief_of(keys), "1"); });
}

}  // namespace

TEST_CASE("the example briefs are met by every seed") {
    for (const char* name : {"manor", "hospital", "starship", "cottage"}) {
        CAPTURE(name);
        const Rules rules = Rules::parse(test::source_file(cat("examples/buildings/", name, ".json")));
        for (int seed = 1; seed <= 25; ++seed) CHECK(test::find_eyesore(meeting(rules, seed)).empty());
    }
}

TEST_CASE("a building has the size asked for, from two rooms to a tower") {
    for (const char* keys :
         {R"("rooms": 2)", R"("rooms": 6, "floors": 2)", R"("rooms": 13, "cellars": 1)", R"("size": [20, 18])",
          R"("size": [90, 60])", R"("rooms": 120, "floors": 1)", R"("rooms": 500, "floors": 20)"}) {
        CAPTURE(keys);
        for (int seed = 1; seed <= 3; ++seed) meeting(brief_of(keys), seed);
    }
}

TEST_CASE("random briefs that leave enough space are met") {
    Random random(15);
    for (int trial = 0; trial < 60; ++trial) {
        const int floors = random.between(1, 4);
        const int cellars = random.below(2);
        const int rooms = (floors + cellars) * random.between(11, 22);
        const int ways = random.between(1, 4);
        std::string keys = cat(R"("rooms": )", rooms, R"(, "floors": )", floors, R"(, "cellars": )", cellars,
                               R"(, "ways_in": )", ways, R"(, "room_types": {)");
        for (int type = 0; type < 3; ++type) {
            const int area = random.between(4, 50);
            const int number = random.between(1, 2);
            keys += cat(type > 0 ? ", " : "", "\"t", type, R"(": {"count": )", number, R"(, "area": [)", area, ", ",
                        area * 3 / 2 + 2, ']');
            if (type == 2 && random.coin()) keys += R"(, "beside": ["room"])";
            if (type < 2 && random.coin()) keys += cat(R"(, "storey": )", random.between(-cellars, floors - 1));
            keys += '}';
        }
        CAPTURE(keys);
        meeting(brief_of(keys + '}'), trial);
    }
}

TEST_CASE("courtyards, terraces, balconies and roofs come where they are asked for") {
    for (const char* type : {"courtyard", "terrace", "balcony", "roof"}) {
        CAPTURE(type);
        for (int seed = 1; seed <= 8; ++seed)
            meeting(brief_of(cat(R"("rooms": [34, 44], "room_types": {")", type, R"(": {"count": 1}})")), seed);
    }
}

TEST_CASE("a brief that cannot be met names the keys that clash") {
    CHECK_HAS(refusal_of(R"("floors": 1, "room_types": {"attic": {"count": 1, "storey": 2}})"),
              R"("room_types.attic.storey" wants storey 2, but "floors" allows only storey 0)");
    CHECK_HAS(refusal_of(R"("room_types": {"crypt": {"count": 1, "storey": -1}})"), R"(but "cellars" allows 0)");
    CHECK_HAS(refusal_of(R"("rooms": 8, "room_types": {"bedroom": {"count": 9}})"), R"(add up to 9, and with a hall)");
    CHECK_HAS(refusal_of(R"("size": [12, 12])"), R"(no "outline" fits the "size")");
    CHECK_HAS(refusal_of(R"("size": [30, 30], "floors": 1, "rooms": 200)"),
              R"("rooms" wants 200, but "size" and "floors")");
    CHECK_HAS(refusal_of(R"("size": [30, 30], "floors": 1, "rooms": 45)"), R"("size")");
    CHECK_HAS(refusal_of(R"("room_types": {"a": {"count": 1, "storey": 0, "beside": "b"}, "b": {"storey": 1}})"),
              R"("room_types.a.storey" and "room_types.b.storey" have none in common)");
    CHECK_HAS(refusal_of(R"("outline": "block", "room_types": {"courtyard": {"count": 1}})"),
              R"(but "outline" allows none)");
    CHECK_HAS(refusal_of(R"("room_types": {"hangar": {"count": 1, "area": [2000, 3000]}})"),
              R"("room_types.hangar.area")");
    CHECK_HAS(refusal_of(R"("rooms": 4, "ways_in": 30)"), R"("ways_in")");
}

TEST_CASE("a fault in an outline, a room type or a piece of furniture is named") {
    const auto outline = [](const std::string& rows, const std::string& widths) {
        return refusal_of(R"("outlines": {"mine": {"rows": )" + rows + R"(, "widths": )" + widths +
                          R"(, "depths": [4, 4]}})");
    };
    CHECK_HAS(outline(R"(["aa", "aH"])", "[4, 4]"), "the a at column 0 of row 0 is no rectangle");
    CHECK_HAS(outline(R"(["aH", "bc"])", "[4, 4]"), "nothing may stand below the hall");
    CHECK_HAS(outline(R"(["ab", "cH"])", "[4, 4]"),
              "the a at column 0 of row 0 touches neither the hall nor a corridor");
    CHECK_HAS(outline(R"(["ab", "ab"])", "[4, 4]"), "it needs one hall (H), and has 0");
    CHECK_HAS(outline(R"(["aH", "a?"])", "[4, 4]"), R"(unknown mark "?" at column 1)");
    CHECK_HAS(outline(R"(["aH", "aH"])", "[4, 2]"), "may be only 2 x 9 cells");
    CHECK_HAS(refusal_of(R"("outline": "vila")"), R"(did you mean "villa"?)");
    CHECK_HAS(refusal_of(R"("room_types": {"den": {"beside": "kichen"}})"), R"(did you mean "kitchen"?)");
    CHECK_HAS(refusal_of(R"("room_types": {"den": {"furniture": {"sopha": 1}}})"), R"(did you mean "sofa"?)");
    CHECK_HAS(refusal_of(R"("room_types": {"hall": {"weight": 1}})"), "the outline places the hall");
    CHECK_HAS(refusal_of(R"("room_types": {"den": {"items": [{"kind": "key", "name": "k"}]}})"),
              R"(unless "keys" lists it)");
    CHECK_HAS(test::error_of([] { Rules::parse(R"({"size": [60, 40]})"); }), R"(unknown key "size")");
}
