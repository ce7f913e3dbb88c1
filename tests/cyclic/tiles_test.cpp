#include <set>

#include "api/rules.hpp"
#include "cyclic/map/map.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"
#include "support/test.hpp"

using namespace skulk;
using interior::bit;

namespace {

// One room with a neighbour on each side in `exits`, built to cells.
interior::Shell room_with_exits(const cyclic::CyclicRules& rules, int layout_index, interior::Exits exits,
                                Random& random) {
    mission::Mission mission;
    cyclic::Layout layout{3, 3, 3, {{1, 1, 1}}, {}};
    mission.rooms.emplace_back();
    for (const Side side : {north, east, south, west, up, down}) {
        if ((exits & bit(side)) == 0) continue;
        mission.passages.push_back({0, count(mission.rooms), {}});
        mission.rooms.emplace_back();
        layout.rooms.push_back(beside(layout.rooms[0], side));
        layout.passages.push_back({side, opposite(side)});
    }
    std::vector<cyclic::Supertile> supertiles =
        cyclic::plan_supertiles(mission, layout, rules, rules.themes[0], random);
    supertiles[0].layout = layout_index;
    std::vector<cyclic::Tiles> tiles;
    tiles.reserve(supertiles.size());
    for (const cyclic::Supertile& supertile : supertiles) tiles.push_back(cyclic::lay_tiles(supertile, rules, random));
    return cyclic::build_subtiles(mission, layout, supertiles, tiles, rules);
}

std::string fault_in(const interior::Shell& shell) {
    const Level& level = shell.level;
    const Post& post = shell.posts[0];
    Flood flood(level);
    flood.fill(on_floor(post.doorsteps[0], 1));
    int walkable = 0;
    for (const Floor& floor : level.floors) walkable += count_if(floor.cells, terrain::walkable);
    if (walkable != count(flood.reached())) return "some floor cannot be reached";
    for (const Cell cell : flood.reached()) {
        if (any_of(around, [&](Point by) { return level.at(cell + by) == terrain::outside; }))
            return cat("a gap at ", cell);
    }
    if (shell.free_cells[0].empty() || post.patrol.empty()) return "no free cell or no patrol";
    if (!all_of(shell.free_cells[0], [&](Point at) { return level.at(on_floor(at, 1)) == terrain::floor; }))
        return "a free cell is not floor";
    for (int i = 0; i < count(post.patrol); ++i) {
        const Point to = post.patrol[(i + 1) % count(post.patrol)];
        for (Point at = post.patrol[i]; at != to; at = at + Point{sign(to.x - at.x), sign(to.y - at.y)}) {
            if (!flood.is_open(on_floor(at, 1))) return "the patrol walks through a wall";
        }
    }
    return "";
}

bool fits(const interior::RoomLayout& layout, interior::Exits exits) {
    if ((exits > interior::all_sides) != (layout.use == interior::Use::stairs)) return false;
    return layout.drawings.empty() || any_of(layout.drawings, [&](const interior::Drawing& drawing) {
               return (exits & interior::all_sides & ~drawing.exits) == 0;
           });
}

}  // namespace

TEST_CASE("every layout is whole for every set of exits, at every scale") {
    Random random(1);
    for (const auto& [tile, door] : {std::pair{3, 1}, {3, 2}, {4, 1}, {5, 5}, {6, 2}, {7, 2}}) {
        const Rules loaded = Rules::load("stealth", {{cat("map.tile=", tile), cat("map.door=", door)}});
        const auto& rules = keys_of<cyclic::CyclicRules>(loaded);
        for (int layout = 0; layout < count(rules.layouts); ++layout) {
            for (interior::Exits exits = 1; exits < 64; ++exits) {
                for (int round = 0; round < (tile == 3 ? 4 : 1) && fits(rules.layouts[layout], exits); ++round) {
                    CAPTURE(tile, door, rules.layouts[layout].name, exits);
                    REQUIRE(fault_in(room_with_exits(rules, layout, exits, random)) == "");
                }
            }
        }
    }
}

TEST_CASE("doors are as wide as map.door, or a cell wider where centring needs it") {
    for (const auto& [tile, door, width] : {std::tuple{3, 1, 1}, {3, 2, 3}, {4, 1, 2}, {6, 2, 2}, {6, 5, 6}}) {
        const Level level =
            generate(Rules::load("classic", {{cat("map.tile=", tile), cat("map.door=", door), "security=false"}}), "3");
        REQUIRE(level.rooms[0].box.width == 5 * tile);
        REQUIRE(!level.locks.empty());
        for (const Lock& lock : level.locks) CHECK(count(lock.cells) == width);
    }
}

TEST_CASE("stairs line up, also through a floor that they only pass") {
    const Rules rules = Rules::load("classic", {{"floors=7", "map.tile=3", "map.door=1", "security=false"}});
    int passing = 0;
    for (int seed = 1; seed <= 20; ++seed) {
        const Level level = generate(rules, cat(seed));
        Flood flood(level);
        flood.fill(level.start);
        REQUIRE(flood.has_reached(level.goal));
        for (const Cell cell : flood.reached()) {
            REQUIRE((level.at(cell) == '<') == (level.at(beside(cell, up)) == '>'));
            const auto holds_it = [&](const Room& room) {
                return room.floor == cell.floor && inside(point_of(cell), room.box);
            };
            passing += level.at(cell) == '<' && !any_of(level.rooms, holds_it) ? 1 : 0;
        }
    }
    CHECK(passing > 0);
}

TEST_CASE("cover varies by seed within a layout") {
    const Rules loaded = Rules::load("stealth");
    const auto& rules = keys_of<cyclic::CyclicRules>(loaded);
    Random random(2);
    for (int layout = 0; layout < count(rules.layouts); ++layout) {
        std::set<std::array<std::array<char, 15>, 15>> looks;
        for (int round = 0; round < 60; ++round)
            looks.insert(cyclic::lay_tiles({{}, 0, layout, bit(north)}, rules, random).marks);
        CAPTURE(rules.layouts[layout].name);
        CHECK(count(looks) > (rules.layouts[layout].drawings.empty() ? 1 : 8));
    }
}
