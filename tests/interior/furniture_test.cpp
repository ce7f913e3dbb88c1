#include "api/rules.hpp"
#include "interior/furniture/furnisher.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

constexpr int shape_side = 23;
constexpr Point shape_middle{11, 11};

// A few boxes that all hold the middle cell make a room of any shape, in one piece. It gets doors, windows and stairs.
Level random_room(Random& random) {
    Level level = terrain::one_floor(shape_side, shape_side, std::string(shape_side * shape_side, terrain::wall));
    level.rooms.push_back({0, 0, box_of(level)});
    const auto cell = [&](Point at) -> char& { return terrain::at(level, on_floor(at, 0)); };
    const int reach = random.between(1, 9);
    for (int boxes = random.between(1, 3); boxes > 0; --boxes) {
        const int left = random.between(0, reach);
        const int top = random.between(0, reach);
        const int right = random.between(1, reach);
        const int bottom = random.between(1, reach);
        each_in(box_around(box_of(shape_middle - Point{left, top}), box_of(shape_middle + Point{right, bottom})),
                [&](Point at) { cell(at) = terrain::floor; });
    }
    each_in(grown(box_of(level), -1), [&](Point at) {
        const auto is = [&](char kind) {
            return count_if(compass, [&](Side side) { return cell(at + offset(side)) == kind; });
        };
        if (cell(at) != terrain::wall || is(terrain::floor) != 1) return;
        if (random.chance(150)) cell(at) = terrain::window;
        if (random.chance(70)) cell(at) = terrain::doorway;
    });
    if (random.chance(200)) cell(shape_middle) = terrain::stairs_up;
    return level;
}

interior::RoomStyle random_style(const interior::Decor& decor, Random& random) {
    interior::RoomStyle style = random.pick(decor.styles);
    if (random.coin()) style.puzzles = {1, 1, certain, certain};
    for (int more = random.below(4); more > 0; --more) {
        const bool fills = random.coin();
        style.furniture.push_back(
            {random.below(count(decor.catalogue.groups)), fills ? Range{0, 1000} : Range{1, 6}, fills});
    }
    return style;
}

// What is wrong with a furnished room, or an empty text.
std::string find_fault(const Level& before, Level after, const interior::FurnishedRoom& room) {
    Area props(box_of(after));
    for (const Prop& prop : after.props) each_in(prop.box, [&](Point at) { ++props[at]; });
    if (room.puzzle) {
        for (const Point at : room.puzzle->traps) terrain::at(after, on_floor(at, 0)) = terrain::water;
    }
    std::string fault;
    each_in(box_of(after), [&](Point at) {
        const Cell cell = on_floor(at, 0);
        const auto is_by = [&](char kind) {
            return any_of(compass, [&](Side side) { return before.at(beside(cell, side)) == kind; });
        };
        const bool is_changed = props[at] > 0 || after.at(cell) != before.at(cell);
        if (is_changed && before.at(cell) != terrain::floor) fault = "furniture is off the floor";
        if (props[at] > 1) fault = "two props overlap";
        if (after.at(cell) != before.at(cell) && after.at(cell) != terrain::water && props[at] == 0)
            fault = "a piece has no prop";
        if (is_changed && (is_by(terrain::doorway) || is_by(terrain::stairs_up)))
            fault = "a door or stairs are blocked";
        if (is_changed && is_by(terrain::window) &&
            (terrain::opaque(after.at(cell)) || terrain::hiding(after.at(cell))))
            fault = "a window is blocked";
    });
    // No walk may lead through a doorway or over stairs, which could hide a cut.
    const auto pieces_of_floor = [](const Level& level) {
        Area left(box_of(level), [&](Point at) { return holds(std::string_view(".:*"), level.at(on_floor(at, 0))); });
        int pieces = 0;
        left.each([&](Point first) {
            pieces += left[first];
            fill_from(first, [&](Point at) { return std::exchange(left[at], 0) != 0; });
        });
        return pieces;
    };
    if (pieces_of_floor(after) != pieces_of_floor(before)) fault = "floor is cut off";
    for (const std::optional<Point>& at : room.item_cells) {
        if (at && (after.at(on_floor(*at, 0)) != terrain::floor || props[*at] > 0))
            fault = "an item is not on free floor";
    }
    return fault;
}

// The rows of the middle sample of a type, with the first letter of each prop.
std::vector<std::string> sample_of(const std::string& keys, const std::string& seed = "1") {
    const Rules rules = Rules::parse(
        cat(R"({"version": 2, "furnishing": {"lookout": false, "cover": false, "puzzles": false}, )", keys, '}'));
    const Level level = sample_rooms(rules, seed, {"den"});
    const Box box = level.rooms.at(2).parts.at(0);
    std::vector<std::string> rows(box.height, std::string(box.width, '.'));
    for (const Prop& prop : level.props)
        each_in(overlap(prop.box, box), [&](Point at) { rows[at.y - box.y][at.x - box.x] = prop.type[0]; });
    return rows;
}

std::string decor_refusal(const std::string& keys) {
    return test::error_of([&] { Rules::parse(cat(R"({"extends": "mansion", )", keys, '}')); });
}

}  // namespace

TEST_CASE("furniture in a room of any shape cuts off no floor, and blocks no door, window or stairs") {
    const Rules rules = Rules::load("mansion");
    const interior::Decor& decor = *decor_of(rules);
    const std::array<Item, 2> items = {{{0, ItemKind::key}, {1, ItemKind::objective, "", "safe"}}};
    Random random(16);
    int props = 0;
    int puzzles = 0;
    for (int trial = 0; trial < 1500; ++trial) {
        CAPTURE(trial);
        const Level before = random_room(random);
        Level level = before;
        interior::RoomFloor floor(level, level.rooms[0], {});
        const interior::FurnishedRoom room = furnish_room(floor, random_style(decor, random), decor.catalogue,
                                                          {{items.data(), &items[1]}, false, true, true}, random);
        CHECK(find_fault(before, level, room).empty());
        props += count(level.props);
        puzzles += room.puzzle ? 1 : 0;
    }
    CHECK(props > 15'000);
    CHECK(puzzles > 100);
}

TEST_CASE("a designer's own pieces stand round, facing and beside the first of their group") {
    const std::string pieces =
        R"("furniture": {"vat": {"width": 3, "place": "middle"}, "nook": {"height": "decoration"}},)";
    const auto den = [&](const std::string& group) {
        const std::vector<std::string> rows = sample_of(cat(pieces, R"("groups": {"still": )", group, R"(},
            "room_types": {"den": {"area": 42, "furniture": {"still": 1}}})"));
        return std::accumulate(rows.begin(), rows.end(), std::string(),
                               [](const auto& all, const auto& row) { return all + row + '/'; });
    };
    CHECK_HAS(den(R"({"piece": "vat", "with": {"piece": "nook", "place": "round"}})"), "..nnn../.nvvvn./..nnn..");
    CHECK_HAS(den(R"({"piece": "vat", "with": {"piece": "nook", "place": "beside", "count": 2}})"),
              "......./.nvvvn./.......");
    // It looks toward the door, which is in the south.
    CHECK_HAS(den(R"({"piece": "vat", "with": {"piece": "nook", "place": "facing", "gap": 1}})"),
              "..vvv../......./...n...");
    CHECK_HAS(den(R"({"rows": ["vvv", "n.n"], "key": {"v": "vat", "n": "nook"}, "place": "middle"})"),
              "..vvv../..n.n..");
}

TEST_CASE("a drawing of a whole room stretches to a larger one") {
    const std::string plan = R"("groups": {"plan": {"place": "room", "key": {"b": "barrel", "t": "table"},
        "rows": ["b...b", ".....", "..t..", ".....", "....b"]}}, )";
    CHECK(sample_of(plan + R"("room_types": {"den": {"area": 42, "furniture": {"plan": 1}}})") ==
          std::vector<std::string>{"b.....b", ".......", "...t...", ".......", ".......", "......b"});
}

TEST_CASE("a group that can never fit its room type is named when the rules are read") {
    CHECK_HAS(
        decor_refusal(R"("room_types": {"den": {"area": [6, 12], "furniture": {"billiard_table": 1}}})"),
        R"(the "billiard_table" can never fit the room type "den": it needs 20 cells, and the "area" is at most 12)");
    const auto warnings = [](const std::string& types) {
        return Rules::parse(cat(R"({"extends": "mansion", "room_types": )", types, '}')).warnings();
    };
    CHECK_HAS(warnings(R"({"den": {"area": 12, "furniture": {"skeleton": [0, 1]}}})").at(0),
              R"("skeleton" can never fit)");
    CHECK_HAS(warnings(R"({"bedroom": {"area": 6}})").at(0), R"("bed_with_nightstands" can never fit)");
    CHECK(warnings("{}").empty());
}

TEST_CASE("a fault in a piece, a group or the light is named") {
    CHECK_HAS(decor_refusal(R"("groups": {"bed": {"piece": "bed"}})"),
              R"("bed" is both in "groups" and in "furniture")");
    CHECK_HAS(decor_refusal(R"("groups": {"pair": {"piece": "bde"}})"), R"(did you mean "bed"?)");
    CHECK_HAS(decor_refusal(R"("groups": {"pair": {}})"), R"(needs either "piece" and "with", or "rows" and "key")");
    CHECK_HAS(decor_refusal(R"("groups": {"pair": {"rows": ["bx"], "key": {"b": "bed"}}})"), "column 2 of this row");
    CHECK_HAS(decor_refusal(R"("groups": {"pair": {"rows": ["bb", "b"], "key": {"b": "bed"}}})"),
              "has 1 mark, and the first has 2");
    CHECK_HAS(decor_refusal(R"("groups": {"pair": {"rows": [".."], "key": {}}})"), "has no furniture");
    CHECK_HAS(decor_refusal(R"("furniture": {"stool": {"place": "round"}})"), R"(only in the "with" of a group)");
    CHECK_HAS(decor_refusal(R"("furniture": {"stool": {"place": "window", "height": "tall"}})"),
              "would block the window");
    CHECK_HAS(decor_refusal(R"("furnishing": {"lamp": "bed"})"), R"(has no "light")");
    CHECK_HAS(decor_refusal(R"("light": false)"), "1 turns darkness off");
    CHECK_HAS(decor_refusal(R"("security": {"guards": {"dark_range": 1}})"), R"("dark_range")");
    CHECK_HAS(test::error_of([] { Rules::load("stealth@2", {{"theme=manoor"}}); }), R"(did you mean "manor"?)");
    CHECK_HAS(test::error_of([] { sample_rooms(Rules::load("mansion"), "1", {"bedrom"}); }),
              R"(did you mean "bedroom"?)");
    CHECK_HAS(test::error_of([] { sample_rooms(Rules::load("stealth"), "1"); }), R"(no "room_types")");
}
