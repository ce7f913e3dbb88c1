// Runs the wave function collapse of src/paths on a zone's floor, and keeps the walks for the zone's guards.

#include "stealth/posting/sketched.hpp"

#include "paths/trace.hpp"
#include "paths/wave.hpp"

namespace skulk::stealth {
namespace {

constexpr int shortest_sketched_walk = 8;  // cells
constexpr int longest_walk = 400;          // cells
constexpr int tries = 6;                   // collapses, before a zone counts as unsuited to the sketch
constexpr int roomy = 40 * 40;             // cells; in a smaller zone, furniture leaves no space for a clearance

// Fills `zone.sketched`, or clears `zone.suits_sketch` if no try gives a walk of a usable length.
void draw_walks(Zone& zone, const std::function<bool(Cell)>& is_open, const paths::Style& style, Random& random) {
    const Point corner{zone.box.x, zone.box.y};
    BitGrid open(zone.box.width, zone.box.height, 1);
    each_in(zone.box, [&](Point at) {
        if (is_open(on_floor(at, zone.floor)) && zone.holds(at)) open.set(on_floor(at - corner, 0));
    });
    for (int attempt = 0; attempt < tries && zone.sketched.empty(); ++attempt) {
        const int clearance = zone.box.width * zone.box.height >= roomy && attempt < tries / 3 ? 1 : 0;
        const std::optional<BitGrid> cells =
            paths::collapse(paths::constraints_of(open, style, clearance), style, random);
        for (Walk& walk : cells ? paths::trace(*cells, open) : std::vector<Walk>{}) {
            if (count(walk.cells) < shortest_sketched_walk || count(walk.cells) > longest_walk) continue;
            for (Point& cell : walk.cells) cell = cell + corner;
            zone.sketched.push_back(std::move(walk));
        }
    }
    zone.suits_sketch = !zone.sketched.empty();
}

}  // namespace

std::optional<Walk> take_sketched_walk(Zone& zone, const std::function<bool(Cell)>& is_open, const paths::Style& style,
                                       std::optional<Point> near, Random& random) {
    if (zone.sketched.empty() && zone.suits_sketch) draw_walks(zone, is_open, style, random);
    const int best = index_of_least(zone.sketched, [&](const Walk& walk) {
        const auto distance = [&](Point at) { return near ? manhattan(at, *near) : 0; };
        return 4 * distance(walk.cells[index_of_least(walk.cells, distance)]) - std::min(count(walk.cells), 60);
    });
    if (best == none) return std::nullopt;
    Walk walk = std::move(zone.sketched[best]);
    zone.sketched.erase(zone.sketched.begin() + best);
    return walk;
}

}  // namespace skulk::stealth
