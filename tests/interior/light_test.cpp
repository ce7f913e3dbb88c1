#include <cmath>
#include <map>

#include "interior/light/shine.hpp"
#include "level/rooms.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

double mean_lit(const char* set, const std::string& light) {
    const Rules rules = Rules::load(set, {{"security=false", "light=" + light}});
    double sum = 0;
    constexpr int seeds = 12;
    for (int seed = 1; seed <= seeds; ++seed) sum += generate(rules, cat(seed)).metric("lit").value_or(-1);
    return sum / seeds;
}

}  // namespace

TEST_CASE("light spills through doorways and windows, and stops at walls, tall furniture and shut doors") {
    Level level = terrain::one_floor(9, 5,
                                     "#########"
                                     "#.%.#...#"
                                     "#...+...#"
                                     "#-..#...#"
                                     "###|#####");
    const auto picture = [&](Cell lamp, int range) {
        std::string cells = level.floors[0].cells;
        for (const interior::Reached& each : interior::Shine(level).from(lamp, range)) {
            char& cell = cells[each.at.y * level.width + each.at.x];
            if (cell == terrain::floor || cell == terrain::window) cell = 'o';
        }
        return cells.substr(level.width);
    };
    CHECK(picture({2, 2, 0}, 40) ==
          "#o%o#...#"
          "#ooo+oo.#"
          "#-oo#...#"
          "###o#####");
    CHECK(picture({1, 1, 0}, 20) ==
          "#o%.#...#"
          "#oo.+...#"
          "#-..#...#"
          "###|#####");
    level.locks.push_back({0, LockKind::door, "", {}, {{4, 2, 0}}, {3, 2, 0}});
    CHECK(picture({2, 2, 0}, 40) ==
          "#o%o#...#"
          "#ooo+...#"
          "#-oo#...#"
          "###o#####");
}

TEST_CASE("the rule file sets how lit a level is, in every method") {
    for (const char* set : {"mansion", "stealth@2", "compound"}) {
        CAPTURE(set);
        CHECK(mean_lit(set, "0") == 0);
        for (const double light : {0.3, 0.65, 0.9}) CHECK(std::abs(mean_lit(set, cat(light)) - light) < 0.13);
    }
}

TEST_CASE("light moves no wall or item, and a light of 1 turns darkness off") {
    for (const char* set : {"mansion", "stealth@2", "stealth"}) {
        const Level dark = generate(Rules::load(set, {{"light=0.4", "security.guards.dark_range=3"}}), "3");
        const Level lit = generate(Rules::load(set, {{"light=1"}}), "3");
        CHECK(check_level(dark).reason == "sound");
        CHECK(dark.floors[0].cells == lit.floors[0].cells);
        CHECK(dark.items.back().at == lit.items.back().at);
        CHECK(lit.lights.empty());
        CHECK(all_of(lit.floors, [](const Floor& floor) { return floor.lit.empty(); }));
        CHECK(all_of(lit.observers, [](const Observer& each) { return !each.dark_range; }));
        CHECK(all_of(dark.observers, [](const Observer& each) {
            return each.dark_range == (each.type == ObserverType::guard ? 3 : 2);
        }));
        CHECK(to_json(read_level(to_json(dark))) == to_json(dark));
    }
}

TEST_CASE(
    "a mansion's front door is lit, its cellars and grounds are darker than its hall, and its runs use the dark") {
    const Rules rules = Rules::load("mansion", {{"cellars=1"}});
    std::map<std::string, std::pair<int, int>> cells;  // for each type, the lit and all
    int lit_doors = 0;
    int seen_without_darkness = 0;
    constexpr int seeds = 20;
    for (int seed = 1; seed <= seeds; ++seed) {
        Level level = generate(rules, cat(seed));
        for (const Room& room : level.rooms) {
            for (const Box& part : room.parts) {
                each_in(part, [&](Point at) {
                    cells[room.type].first += is_dark(level, on_floor(at, room.floor)) ? 0 : 1;
                    ++cells[room.type].second;
                });
            }
        }
        lit_doors +=
            any_of(level.passages,
                   [&](const Passage& passage) {
                       const bool is_front =
                           level.rooms[passage.from].type == "forecourt" && level.rooms[passage.to].type == "hall";
                       return is_front &&
                              any_of(passage.doors, [&](Cell door) { return !is_dark(level, beside(door, south)); });
                   })
                ? 1
                : 0;
        for (Floor& floor : level.floors) floor.lit.clear();
        seen_without_darkness += check_level(level).is_sound() ? 0 : 1;
    }
    const auto share = [&](const char* type) { return 1.0 * cells[type].first / cells[type].second; };
    CHECK(share("hall") > 0.65);
    CHECK(share("wine_cellar") < 0.3);
    CHECK(share("garden") < 0.3);
    CHECK(lit_doors >= seeds * 3 / 4);
    CHECK(seen_without_darkness >= seeds / 2);
}
