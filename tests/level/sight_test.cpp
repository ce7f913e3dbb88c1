#include "level/sight.hpp"

#include <cmath>
#include <numbers>

#include "level/terrain.hpp"
#include "stealth/run/field_of_view.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Level rubble(Random& random) {
    Level level;
    level.width = 80;
    level.height = 24;
    std::string& cells = level.floors.emplace_back().cells;
    for (int i = 0; i < level.width * level.height; ++i) cells += "..................#%~:*+"[random.below(24)];
    return level;
}

// Sight in floating point, sampling the line finely. A positive `doubt` favours the player and a negative one the
// observer.
bool sees_roughly(const Level& level, const Observer& observer, double x, double y, double facing, Cell cell,
                  double doubt) {
    const double distance = std::hypot(cell.x - x, cell.y - y);
    if (level.at(cell) == terrain::refuge) return false;
    if (std::max(std::abs(cell.x - x), std::abs(cell.y - y)) < 0.5 - doubt) return true;
    const double off =
        std::abs(std::remainder(std::atan2(cell.y - y, cell.x - x) * 180 / std::numbers::pi - facing, 360));
    if (distance > observer.range - doubt || off > observer.fov / 2 - doubt) return false;
    for (int i = 0; i <= 200 * distance; ++i) {
        const double px = x + (cell.x - x) * i / (200 * distance);
        const double py = y + (cell.y - y) * i / (200 * distance);
        for (const Point by : {Point{-1, -1}, Point{1, -1}, Point{-1, 1}, Point{1, 1}}) {
            const Cell at{static_cast<int>(std::lround(px + by.x * doubt)),
                          static_cast<int>(std::lround(py + by.y * doubt)), 0};
            const bool is_end = at == cell || std::max(std::abs(at.x - x), std::abs(at.y - y)) <= 0.5;
            if (!is_end && terrain::opaque(level.at(at)) &&
                std::max(std::abs(at.x - px), std::abs(at.y - py)) < 0.5 + doubt)
                return false;
        }
    }
    return true;
}

Observer random_observer(Random& random) {
    Observer observer;
    observer.range = random.between(2, random.chance(100) ? 80 : 26) / 2.0;
    observer.fov = random.pick(std::array{1, 45, 90, 100, 180, 270, 360});
    return observer;
}

}  // namespace

TEST_CASE("sight agrees with floating point wherever rounding does not decide") {
    Random random(1);
    const Level level = rubble(random);
    int seen = 0;
    for (int round = 0; round < 40'000; ++round) {
        const Observer observer = random_observer(random);
        const Pose pose{{random.between(10'000, 60'000), random.between(8000, 15'000)},
                        random.between(-720'000, 720'000)};
        const Cell cell = on_floor(nearest_cell(pose.at) + Point{random.between(-7, 7), random.between(-7, 7)}, 0);
        const auto roughly = [&](double doubt) {
            return sees_roughly(level, observer, static_cast<double>(pose.at.x) / 1000,
                                static_cast<double>(pose.at.y) / 1000, static_cast<double>(pose.facing) / 1000, cell,
                                doubt);
        };
        const bool exact = sees(level, observer, pose, cell);
        if (exact ? !roughly(-0.01) : roughly(0.01)) FAIL(cat("round ", round));
        seen += exact ? 1 : 0;
    }
    CHECK(seen > 2000);
}

TEST_CASE("a grazed corner and the very edge of a cone count as seen") {
    const Level level = test::level_from({"@#...", "#....", "....!"});
    const Observer observer{0, ObserverType::camera, "", 0, 3, 90};
    CHECK(sees(level, observer, {{0, 0}, 0}, {2, 2, 0}));
    CHECK(!sees(level, observer, {{0, 0}, 0}, {2, 1, 0}));
    CHECK(sees(level, observer, {{1000, 1000}, 0}, {4, 1, 0}));
    CHECK(!sees(level, observer, {{1000, 1000}, 0}, {4, 2, 0}));
}

TEST_CASE("the cached masks hold exactly what the sight test says") {
    Random random(2);
    const Level level = rubble(random);
    stealth::FieldOfView field_of_view(level);
    for (int round = 0; round < 1500; ++round) {
        const Observer observer = random_observer(random);
        const Fixed grain = round % 5 == 0 ? 333 : 500;
        const Pose pose{{random.below(159) * grain, random.below(47) * grain}, random.between(-48, 48) * 7500};
        std::vector<stealth::Strip> strips;
        field_of_view.look(observer, pose, strips);
        BitGrid masks(level.width, level.height, 1);
        for (const auto& [first, bits] : strips) masks.set_from(on_floor(first, 0), bits);
        for (int i = 0; i < level.width * level.height; ++i) {
            const Cell cell{i % level.width, i / level.width, 0};
            if (masks.test(cell) != (terrain::walkable(level.at(cell)) && sees(level, observer, pose, cell)))
                FAIL(cat("round ", round, " at ", cell));
        }
    }
}
