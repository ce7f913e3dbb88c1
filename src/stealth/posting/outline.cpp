// Finds the floor's parts with disjoint sets, and traces each ring by following its wall.

#include "stealth/posting/outline.hpp"

#include "base/lists.hpp"

namespace skulk::stealth {
namespace {

// A corner lies this far from its cell's centre along each axis, which is a tenth of a cell short of the wall.
constexpr Fixed inset_corner = fixed_one * 2 / 5;

// Returns the ring of the wall to the north of `start`, following it with the wall on the left. Writes `number` to
// `ring_north_of` for each cell whose northern wall it passes, so that no ring is traced twice.
Ring trace(const Area& floor, Point start, int number, Grid<int>& ring_north_of) {
    Ring ring;
    Point at = start;
    Side heading = east;
    do {
        if (heading == east) ring_north_of[at] = number;
        const Point ahead = offset(heading);
        const Point wall = offset(turned(heading, 3));
        if (floor[at + ahead] == 0) {
            ring.push_back({at.x * fixed_one + (ahead.x + wall.x) * inset_corner,
                            at.y * fixed_one + (ahead.y + wall.y) * inset_corner});
            heading = turned(heading, 1);
        } else if (floor[at + ahead + wall] == 0) {
            at = at + ahead;
        } else {
            const Point turn = at + ahead;
            ring.push_back({turn.x * fixed_one + (wall.x - ahead.x) * inset_corner,
                            turn.y * fixed_one + (wall.y - ahead.y) * inset_corner});
            at = turn + wall;
            heading = turned(heading, 3);
        }
    } while (at != start || heading != east);
    return ring;
}

}  // namespace

std::vector<Outline> outline(const Area& floor) {
    const Box& box = floor.box();
    const auto index = [&](Point at) { return (at.y - box.y) * box.width + at.x - box.x; };
    Sets parts(box.width * box.height);
    floor.each([&](Point at) {
        for (const Side side : {north, west}) {
            if (floor[at] != 0 && floor[at + offset(side)] != 0) parts.join(index(at), index(at + offset(side)));
        }
    });
    // A part's first cell in reading order is its root, and the wall to the north of it is its outer one.
    std::vector<Outline> polygons;
    Grid<int> polygon_north_of(box, none);
    floor.each([&](Point at) {
        if (floor[at] == 0 || floor[at + offset(north)] != 0 || polygon_north_of[at] != none) return;
        const int root = parts.root(index(at));
        if (root == index(at)) {
            polygons.push_back({trace(floor, at, count(polygons), polygon_north_of), {}});
        } else {
            const int owner = polygon_north_of[Point{box.x + root % box.width, box.y + root / box.width}];
            polygons[owner].holes.push_back(trace(floor, at, owner, polygon_north_of));
        }
    });
    return polygons;
}

}  // namespace skulk::stealth
