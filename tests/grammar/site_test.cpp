#include <set>

#include "base/random.hpp"
#include "level/flood.hpp"
#include "skulk/check.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

using Ways = std::vector<std::pair<int, int>>;

Rules rules_of(int rooms, const Ways& ways, std::string_view rest = "") {
    std::string text = R"({"method": "grammar", "security": false, "start": {"rooms": [)";
    for (int i = 0; i < rooms; ++i)
        text += cat(R"({"id": )", i, R"(, "type": ")", i == 0 ? "start" : i == 1 ? "goal" : "room", "\"},");
    text += R"(], "passages": [)";
    for (const auto& [from, to] : ways) text += cat(R"({"from": )", from, R"(, "to": )", to, "},");
    return Rules::parse(cat(text, "]},", rest, '}'));
}

// `check` finds the ways that the cells make, with no knowledge of how they were laid.
void check_is_built(const Level& level, int rooms, const Ways& ways) {
    CHECK(check_level(level).reason == "sound");
    CHECK(count(level.rooms) == rooms);
    Ways built;
    for (const Passage& passage : level.passages) built.emplace_back(passage.from, passage.to);
    CHECK(built == ways);
}

Ways grid(int width, int height) {
    Ways ways;
    for (int i = 0; i < width * height; ++i) {
        if (i % width > 0) ways.emplace_back(i - 1, i);
        if (i >= width) ways.emplace_back(i - width, i);
    }
    return ways;
}

}  // namespace

TEST_CASE("any connected graph is built with just its passages, at any scale") {
    Random random(7);
    for (int round = 0; round < 60; ++round) {
        const int rooms = random.between(2, 14);
        Ways ways;
        for (int room = 1; room < rooms; ++room) ways.emplace_back(random.below(room), room);
        for (int more = random.below(rooms + 1); more > 0; --more) {
            const int from = random.below(rooms);
            ways.emplace_back(from, (from + random.between(1, rooms - 1)) % rooms);
        }
        const int tile = random.between(3, 7);
        const int corridor = random.between(1, 5);
        const int door = random.between(1, std::min(tile, corridor));
        const std::string map =
            cat(R"("map": {"tile": )", tile, R"(, "corridor": )", corridor, R"(, "door": )", door, '}');
        INFO(map << " in round " << round);
        check_is_built(generate(rules_of(rooms, ways, map + R"(, "attempts": 1)"), cat(round)), rooms, ways);
    }
}

TEST_CASE("a graph that is not planar gets subways, and a room with many passages a plain room") {
    Ways ways;
    for (int a = 0; a < 14; ++a) {
        for (int b = 0; b < a; ++b) ways.emplace_back(b, a);
    }
    const Level level = generate(rules_of(14, ways), "1");
    check_is_built(level, 14, ways);
    CHECK(level.floors.back().storey == 0);
    CHECK(level.floors[0].storey < -1);
    CHECK(test::metric(level, "floors") == 1);
    CHECK(test::metric(level, "subways") ==
          count_if(level.passages, [](const Passage& passage) { return holds(passage.tags, "subway"); }));
    CHECK(test::metric(level, "subways") >= count(ways) - (3 * 14 - 6));
    CHECK(all_of(level.rooms, [](const Room& room) { return room.layout == "plain"; }));
}

TEST_CASE("a grid of rooms needs no subway, and its corridors are short and as long as the metrics say") {
    for (int seed = 1; seed <= 10; ++seed) {
        const Level level = generate(rules_of(30, grid(6, 5)), cat(seed));
        CHECK(test::metric(level, "subways") == 0);
        Flood flood(level);
        for (const Room& room : level.rooms)
            each_in(room.box, [&](Point at) { flood.block(on_floor(at, room.floor)); });
        std::vector<int> lengths;
        each_in({0, 0, level.width, level.height}, [&](Point at) {
            if (!flood.is_open(on_floor(at, 0))) return;
            flood.fill(on_floor(at, 0));
            lengths.push_back(count(flood.reached()));
            for (const Cell cell : flood.reached()) flood.block(cell);
        });
        std::sort(lengths.begin(), lengths.end());
        CHECK(test::metric(level, "median_corridor") == lengths[lengths.size() / 2]);
        CHECK(test::metric(level, "longest_corridor") == lengths.back());
        CHECK(lengths[lengths.size() / 2] < 15);
    }
}

TEST_CASE("a corridor is as wide as map.corridor") {
    for (const int width : {1, 2, 5}) {
        const Level level = generate(rules_of(2, {{0, 1}}, cat(R"("map": {"corridor": )", width, '}')), "3");
        int cells = 0;
        each_in({0, 0, level.width, level.height}, [&](Point at) {
            const auto holds_it = [&](const Room& room) { return inside(at, room.box); };
            cells += level.at(on_floor(at, 0)) == '.' && !any_of(level.rooms, holds_it) ? 1 : 0;
        });
        CHECK(cells == width * test::metric(level, "longest_corridor"));
    }
}

TEST_CASE("a prefab of any size is chosen by type, and is turned and mirrored") {
    const Rules rules = rules_of(3, {{0, 2}, {2, 1}}, R"("layouts": {"helipad": null, "boathouse": null,
        "hut": {"tags": ["goal"], "rows": ["#E#####", "#....o#", "#.....#", "#######"]}})");
    std::set<std::tuple<int, int, int>> ways;
    for (int seed = 1; seed <= 80; ++seed) {
        const Level level = generate(rules, cat(seed));
        const Box& box = level.rooms[1].box;
        CHECK(level.rooms[1].layout == "hut");
        CHECK(std::minmax(box.width, box.height) == std::minmax(4, 7));
        ways.emplace(box.width, level.goal.x - box.x, level.goal.y - box.y);
    }
    CHECK(count(ways) == 8);
}
