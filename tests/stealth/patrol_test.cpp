#include "stealth/posting/patrol.hpp"

#include "stealth/posting/outline.hpp"
#include "support/test.hpp"

using namespace skulk;
using namespace skulk::stealth;

namespace {

Walk straight_walk() {
    Walk walk;
    for (int x = 0; x <= 20; ++x) walk.cells.push_back({x, 0});
    return walk;
}

// The cells walked, and the most degrees turned from one keyframe to the next.
std::pair<int, int> effort_of(const Route& route) {
    double cells = 0;
    double turn = 0;
    for (int i = 1; i < count(route); ++i) {
        cells += std::abs(route[i].x - route[i - 1].x);
        if (route[i].x > 0 && route[i].x < 20) turn = std::max(turn, std::abs(route[i].facing - route[i - 1].facing));
    }
    return {static_cast<int>(cells), static_cast<int>(turn)};
}

}  // namespace

TEST_CASE("the roadmap goes round every obstacle, keeps to the middle and shuns corners") {
    const Area hall({0, 0, 31, 11}, [](Point at) { return !inside(at, {7, 5, 3, 1}) && !inside(at, {20, 5, 3, 1}); });
    const Roadmap roadmap(hall, {});
    Area skeleton(hall.box());
    for (const Point at : roadmap.cells()) {
        skeleton[at] = 1;
        CHECK(inside(at, grown(hall.box(), -2)));
    }
    REQUIRE(count(outline(skeleton)) == 1);
    CHECK(count(outline(skeleton)[0].holes) == 2);
    CHECK(count(roadmap.cells()) < 100);
}

TEST_CASE("a wandering walk moves a cell at a time and cuts no corner") {
    int tours = 0;
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const Area open({0, 0, 30, 20}, [&](Point) { return !random.chance(10 + seed / 2); });
        const Roadmap roadmap(open, {});
        const Point from = random.pick(roadmap.cells());
        Walk walk = roadmap.wander(from, 40, random);
        REQUIRE(count(walk.cells) <= 40);
        tours += walk.is_tour ? 1 : 0;
        if (walk.is_tour) walk.cells.push_back(from);
        for (int i = 1; i < count(walk.cells); ++i) {
            const Point a = walk.cells[i - 1];
            const Point b = walk.cells[i];
            REQUIRE((holds(around, b - a) && open[b] != 0 && open[{a.x, b.y}] != 0 && open[{b.x, a.y}] != 0));
        }
    }
    CHECK(tours > 0);
}

TEST_CASE("the grammar's depth and weights decide what a guard does") {
    Random random(1);
    CHECK(effort_of(patrol_route(straight_walk(), {0, 0, {1, 1}, {1, 1, 1, 1}}, random)) == std::pair(40, 0));
    CHECK(effort_of(patrol_route(straight_walk(), {2, 0, {1, 0}, {1, 0, 0, 0}}, random)) == std::pair(40, 0));
    CHECK(effort_of(patrol_route(straight_walk(), {2, 0, {1, 0}, {0, 1, 0, 0}}, random)) == std::pair(40, 90));
    CHECK(effort_of(patrol_route(straight_walk(), {2, 0, {1, 0}, {0, 0, 1, 0}}, random)) == std::pair(40, 180));
    CHECK(effort_of(patrol_route(straight_walk(), {2, 0, {1, 0}, {0, 0, 0, 1}}, random)) == std::pair(40, 360));
    CHECK(effort_of(patrol_route(straight_walk(), {1, 0, {0, 1}, {1, 1, 1, 1}}, random)).first >= 52);
}

TEST_CASE("a shifted route is the same round, begun later") {
    Random random(2);
    Observer plain;
    plain.route = patrol_route(straight_walk(), {2, 0, {3, 1}, {1, 1, 1, 1}}, random);
    Observer later = plain;
    later.route = with_random_phase(plain.route, random);
    const Track a(plain);
    const Track b(later);
    const std::vector<int> ticks = numbers_below(static_cast<int>(a.period()));
    CHECK(any_of(ticks, [&](int shift) {
        return shift > 0 && all_of(ticks, [&](int tick) {
                   return a.at_tick(tick + shift).at == b.at_tick(tick).at &&
                          (a.at_tick(tick + shift).facing - b.at_tick(tick).facing) % 360'000 == 0;
               });
    }));
}
