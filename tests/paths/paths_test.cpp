#include "skulk/paths.hpp"

#include <cmath>
#include <set>

#include "base/hash.hpp"
#include "base/plane.hpp"
#include "paths/trace.hpp"
#include "paths/wave.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "skulk/stealth.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Sketch example(const std::string& name) { return read_sketch(test::source_file("examples/sketches/" + name), name); }

Level yard(int size, int blocks, Random& random) {
    Level map;
    map.width = map.height = size;
    map.floors.push_back({std::string(static_cast<std::size_t>(size) * size, '.')});
    for (int i = 0; i < blocks; ++i) {
        const int x = random.below(size);
        const int y = random.below(size);
        const int side = random.between(1, 5);
        each_in(overlap({x, y, side, 6 - side}, {0, 0, size, size}),
                [&](Point at) { map.floors[0].cells[at.y * size + at.x] = '#'; });
    }
    return map;
}

Sketch rectangle(int width, int height) {
    Sketch sketch{std::vector<std::string>(height + 4, std::string(width + 4, '.'))};
    const Box loop{2, 2, width, height};
    each_in(loop, [&](Point at) { sketch.rows[at.y][at.x] = inside(at, grown(loop, -1)) ? '~' : 'o'; });
    return sketch;
}

template <class Visit>
void each_piece(const Paths& paths, Visit visit) {
    for (const Path& path : paths.paths) {
        for (int i = path.closed ? 0 : 1; i < count(path.points); ++i)
            visit(path.points[(i + count(path.points) - 1) % count(path.points)], path.points[i]);
    }
}

// Whether a sample of any line lies within so many cells of an obstacle's square.
bool comes_near_obstacle(const Paths& paths, const Level& map, double cells) {
    bool near = false;
    each_piece(paths, [&](Position a, Position b) {
        const int samples = 1 + static_cast<int>(50 * std::hypot(b.x - a.x, b.y - a.y));
        for (int i = 0; i <= samples; ++i) {
            for (const Point by : around) {
                const auto x = static_cast<int>(std::lround(a.x + (b.x - a.x) * i / samples + by.x * cells));
                const auto y = static_cast<int>(std::lround(a.y + (b.y - a.y) * i / samples + by.y * cells));
                near = near || map.at({x, y, 0}) != '.';
            }
        }
    });
    return near;
}

int points_in(const Paths& paths) {
    int points = 0;
    for (const Path& path : paths.paths) points += count(path.points);
    return points;
}

BitGrid cells_of(const std::vector<std::string>& rows, char mark) {
    BitGrid cells(count(rows[0]), count(rows), 1);
    each_in({0, 0, cells.width(), cells.height()}, [&](Point at) {
        if (rows[at.y][at.x] == mark) cells.set(on_floor(at, 0));
    });
    return cells;
}

std::string window_at(const BitGrid& cells, Point middle) {
    std::string text;
    each_in(grown(box_of(middle), 1), [&](Point at) { text += cells.test(on_floor(at, 0)) ? 'o' : '.'; });
    return text;
}

}  // namespace

TEST_CASE("every 3 x 3 piece of the paths is one of the sketch") {
    Random random(3);
    for (const char* name : {"box.txt", "round.txt", "wander.png", "sweep.txt"}) {
        const Sketch sketch = example(name);
        const BitGrid drawn = cells_of(sketch.rows, 'o');
        std::set<std::string> pieces;
        each_in({0, 0, drawn.width(), drawn.height()}, [&](Point at) { pieces.insert(window_at(drawn, at)); });
        PathOptions options;
        options.rotations = options.reflections = false;
        const paths::Style style(sketch, options);
        for (int clearance = 0; clearance <= 2; ++clearance) {
            const BitGrid open = BitGrid::walkable(yard(60, 25, random));
            const BitGrid cells = paths::collapse(paths::constraints_of(open, style, clearance), style, random)
                                      .value_or(BitGrid(0, 0, 0));
            CHECK(cells.count_set() > 0);
            each_in({0, 0, 60, 60}, [&](Point at) {
                if (cells.test(on_floor(at, 0)) && !pieces.contains(window_at(cells, at)))
                    FAIL(name << " lacks " << window_at(cells, at));
            });
        }
    }
}

TEST_CASE("a closed sketch gives only loops, which keep clear of obstacles however they are refined") {
    Random random(5);
    for (int round = 0; round < 45; ++round) {
        const Level map = yard(48, random.between(0, 30), random);
        const Sketch sketch = example(std::array{"box.txt", "round.txt", "wander.png"}[round % 3]);
        PathOptions options;
        options.uniform = round % 4 == 0;
        options.clearance = round % 2;
        const Paths plain = draw_paths(map, sketch, cat(round), options);
        CHECK(all_of(plain.paths, [](const Path& path) { return path.closed; }));
        CHECK_FALSE(comes_near_obstacle(plain, map, options.clearance == 1 ? 0.99 : 0.01));
        options.simplify = random.between(1, 12);
        const Paths simple = draw_paths(map, sketch, cat(round), options);
        CHECK(points_in(simple) <= points_in(plain));
        CHECK(all_of(simple.paths, [](const Path& path) { return count(path.points) >= 3; }));
        options.smooth = random.between(1, 3);
        const Paths smooth = draw_paths(map, sketch, cat(round), options);
        CHECK(points_in(smooth) > points_in(simple));
        CHECK_FALSE(comes_near_obstacle(simple, map, 0.01));
        CHECK_FALSE(comes_near_obstacle(smooth, map, 0.01));
    }
}

TEST_CASE("the sketch's angles carry over") {
    Random random(1);
    const Level map = yard(70, 12, random);
    const auto diagonals = [&](const char* name, double simplify) {
        PathOptions options;
        options.simplify = simplify;
        int found = 0;
        each_piece(draw_paths(map, example(name), "1", options),
                   [&](Position a, Position b) { found += a.x != b.x && a.y != b.y ? 1 : 0; });
        return found;
    };
    CHECK(diagonals("box.txt", 0) == 0);
    CHECK(diagonals("round.txt", 0) >= 4 * count(draw_paths(map, example("round.txt"), "1").paths));
    CHECK(diagonals("wander.png", 2) < diagonals("wander.png", 0));
}

TEST_CASE("without symmetries a tall sketch gives tall loops, unless the weights are uniform") {
    Random random(1);
    const Level map = yard(120, 0, random);
    const auto tallness = [&](const Sketch& sketch, bool rotations, bool uniform) {
        double across = 0;
        double down = 0;
        each_piece(draw_paths(map, sketch, "1", {0, true, rotations, false, uniform}), [&](Position a, Position b) {
            across += std::abs(a.x - b.x);
            down += std::abs(a.y - b.y);
        });
        return down / across;
    };
    CHECK(tallness(rectangle(7, 30), false, false) > 1.3);
    CHECK(tallness(rectangle(30, 7), false, false) < 1 / 1.3);
    CHECK(std::abs(tallness(rectangle(7, 30), true, false) - 1) < 0.25);
    CHECK(tallness(rectangle(7, 30), false, true) == tallness(rectangle(30, 7), false, true));
}

TEST_CASE("a path goes round an obstacle that stands free, and without masks only if the sketch has its shape") {
    Random random(1);
    Level map = yard(24, 0, random);
    each_in({10, 10, 4, 3}, [&](Point at) { map.floors[0].cells[at.y * 24 + at.x] = '#'; });
    for (int seed = 1; seed <= 20; ++seed) {
        const Paths paths = draw_paths(map, example("box.txt"), cat(seed), {0, seed % 2 == 0});
        CHECK(count_if(paths.paths, [](const Path& path) {
                  return path.points[0].x < 10 && path.points[0].y < 10 && path.points.at(2).x > 13 &&
                         path.points[2].y > 12;
              }) == 1);
    }
    map.floors[0].cells[10 * 24 + 10] = '.';
    CHECK_HAS(test::error_of([&] {
                  draw_paths(map, example("box.txt"), "1", {0, false});
              }),
              "no pattern of the sketch fits the map at x=10 y=10");
    PathOptions options;
    options.around = true;
    CHECK(count(draw_paths(map, example("box.txt"), "1", options).paths) == 1);
    options.min_length = 100;
    CHECK_HAS(test::error_of([&] { draw_paths(map, example("box.txt"), "1", options); }), "none that is long enough");
    CHECK_HAS(test::error_of([&] { draw_paths(yard(4, 0, random), example("box.txt"), "1"); }),
              "no open space large enough");
}

TEST_CASE("lines are traced straight through a crossing, and round a corner that they would graze") {
    const std::vector<std::string> rows = {"..o....o#.", "..o.....o.", "ooooo....o", "..o.......", "..o......."};
    BitGrid open = cells_of(std::vector<std::string>(5, std::string(10, '.')), '.');
    open.reset({8, 0, 0});
    const std::vector<Walk> walks = paths::trace(cells_of(rows, 'o'), open);
    REQUIRE(count(walks) == 3);
    CHECK(walks[0].cells == std::vector<Point>{{2, 0}, {2, 1}, {2, 2}, {2, 3}, {2, 4}});
    CHECK(walks[1].cells == std::vector<Point>{{7, 0}, {7, 1}, {8, 1}, {9, 2}});
    CHECK(walks[2].cells.back() == Point{4, 2});
}

TEST_CASE("a seed's paths never change") {
    PathOptions options;
    options.clearance = 0;
    options.simplify = 1.5;
    options.smooth = 2;
    const Paths paths =
        draw_paths(read_map(test::source_file("examples/depot.txt")), example("wander.png"), "7", options);
    CHECK(Hash().text(to_json(paths)).hex() == "baec5b573589b51e");
}

TEST_CASE("guards patrol in the style of a sketch, and the run is still unseen") {
    const Level depot = read_map(test::source_file("examples/depot.txt"));
    const Rules rooms = Rules::parse(R"({"extends": "stealth", "security": {"patrol": {"sketch": [
        "ooooooo", "o~~~~~o", "o~~~~~o", "o~~#~~o", "o~~~~~o", "o~~~~~o", "ooooooo"]}}})");
    for (int seed = 1; seed <= 10; ++seed) {
        for (const Level& level : {guard(depot, Rules::load("stealth"), cat(seed), {6, 2, example("box.txt")}),
                                   generate(rooms, cat(seed))}) {
            CHECK(check_level(level).reason == "sound");
            CHECK(level.run);
            CHECK(count_if(level.observers, [](const Observer& each) { return each.duty == "sketch"; }) >= 6);
            for (const Observer& observer : level.observers) {
                for (int i = 1; i < count(observer.route) && observer.duty == "sketch"; ++i)
                    CHECK((observer.route[i].x == observer.route[i - 1].x ||
                           observer.route[i].y == observer.route[i - 1].y));
            }
        }
    }
    CHECK_HAS(test::error_of([&] {
                  guard(read_map("@...........!"), Rules::load("stealth"), "1", {1, 0, example("box.txt")});
              }),
              "no posting");
}

TEST_CASE("going round an obstacle's corner makes no turn sharper than a right angle") {
    const Sketch diamond{{"..o..", ".o~o.", "o~#~o", ".o~o.", "..o.."}};
    const Level depot = read_map(test::source_file("examples/depot.txt"));
    for (int seed = 1; seed <= 5; ++seed) {
        for (const Path& path : draw_paths(depot, diamond, cat(seed), {.clearance = 0}).paths) {
            REQUIRE(path.closed);
            const auto at = [&](int i) { return path.points[i % count(path.points)]; };
            for (int i = 0; i < count(path.points); ++i) REQUIRE(dot(at(i + 1) - at(i), at(i + 2) - at(i + 1)) >= 0);
        }
    }
}
