#include "stealth/posting/gallery.hpp"

#include <set>

#include "base/random.hpp"
#include "support/test.hpp"

using namespace skulk;
using namespace skulk::stealth;

namespace {

template <class Test>
int count_edges(const Outline& polygon, Test test) {
    int edges = 0;
    std::vector<Ring> rings = polygon.holes;
    rings.push_back(polygon.outer);
    for (const Ring& ring : rings) {
        for (int i = 0; i < count(ring); ++i) edges += test(ring[i], ring[(i + 1) % count(ring)]) ? 1 : 0;
    }
    return edges;
}

bool is_within(const Outline& polygon, Vector point) {
    return count_edges(polygon,
                       [&](Vector a, Vector b) { return a.x > point.x && (a.y > point.y) != (b.y > point.y); }) %
               2 ==
           1;
}

bool has_clear_line(const Outline& polygon, Vector from, Vector to) {
    const auto splits = [](Vector a, Vector b, Vector c, Vector d) {
        return sign(cross(b - a, c - a)) * sign(cross(b - a, d - a)) < 0;
    };
    return count_edges(polygon, [&](Vector a, Vector b) { return splits(a, b, from, to) && splits(from, to, a, b); }) ==
               0 &&
           is_within(polygon, {(from.x + to.x) / 2, (from.y + to.y) / 2});
}

}  // namespace

TEST_CASE("unweakened cameras see the whole floor, and number at most (n + 2h) / 3") {
    int holes = 0;
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const Area floor({3, -2, 4 + seed % 17, 4 + seed % 11}, [&](Point) { return !random.chance(50 + seed); });
        const std::vector<Outline> polygons = outline(floor);
        std::vector<std::vector<Corner>> cameras;
        CAPTURE(seed);
        for (const Outline& polygon : polygons) {
            cameras.push_back(colour_corners(polygon)[0]);
            const int corners = count_edges(polygon, [](Vector, Vector) { return true; });
            REQUIRE(count(cameras.back()) <= (corners + 2 * count(polygon.holes)) / 3);
            holes += count(polygon.holes);
        }
        floor.each([&](Point at) {
            for (const Vector by :
                 {Vector{1, 2}, Vector{391, 383}, Vector{-389, 379}, Vector{397, -373}, Vector{-367, -359}}) {
                const Vector point = centre_of(at) - by;
                int within = 0;
                for (int i = 0; i < count(polygons); ++i) {
                    if (!is_within(polygons[i], point)) continue;
                    ++within;
                    if (!any_of(cameras[i],
                                [&](const Corner& camera) { return has_clear_line(polygons[i], camera.at, point); }))
                        FAIL(cat("unseen: ", on_floor(at, 0)));
                }
                if (within != floor[at]) FAIL(cat("the outline is wrong at ", on_floor(at, 0)));
            }
        });
    }
    CHECK(holes > 1000);
}
