// Both refinements test each new piece against the obstacles, and keep more of the old line where it would touch one.

#include "paths/refine.hpp"

#include "base/fixed_point.hpp"
#include "base/lists.hpp"

namespace skulk::paths {
namespace {

// A piece keeps this far from obstacles, which is more than rounding can move it in all the rounds of smoothing.
constexpr Fixed margin = 50;

// Whether every cell within the margin of a segment is open. It tests the rows that the segment spans in each column.
bool is_clear(Vector from, Vector to, const BitGrid& open) {
    constexpr Fixed reach = fixed_one / 2 + margin;
    if (from.x > to.x) std::swap(from, to);
    const Vector way = to - from;
    const auto cell_at = [](Fixed at) { return nearest_cell({at, 0}).x; };
    for (int x = cell_at(from.x - margin); x <= cell_at(to.x + margin); ++x) {
        const auto y_at = [&](Fixed across, Fixed upright) {
            return way.x == 0 ? upright : from.y + (std::clamp(across, from.x, to.x) - from.x) * way.y / way.x;
        };
        const auto [low, high] = std::minmax({y_at(x * fixed_one - reach, from.y), y_at(x * fixed_one + reach, to.y)});
        for (int y = cell_at(low - margin); y <= cell_at(high + margin); ++y) {
            if (!open.test({x, y, 0})) return false;
        }
    }
    return true;
}

// Returns the distance from a point to the segment between `from` and `to`.
Fixed distance_to(Vector from, Vector to, Vector point) {
    const Vector way = to - from;
    const Vector out = point - from;
    const Fixed along = way.x * out.x + way.y * out.y;
    if (along <= 0) return length_of(out);
    if (along >= way.x * way.x + way.y * way.y) return length_of(point - to);
    return std::abs(cross(way, out)) / length_of(way);
}

}  // namespace

Line line_of(const Walk& walk) {
    Line line{{}, walk.is_tour};
    for (const Point corner : corners_of(walk)) line.points.push_back(centre_of(corner));
    return line;
}

Fixed length_of(const Line& line) {
    Fixed length = line.closed ? length_of(line.points.back() - line.points[0]) : 0;
    for (int i = 1; i < count(line.points); ++i) length += length_of(line.points[i] - line.points[i - 1]);
    return length;
}

Line simplified(const Line& line, Fixed tolerance, const BitGrid& open) {
    std::vector<Vector> points = line.points;
    if (line.closed) points.push_back(points[0]);
    Line result{{points[0]}, line.closed};
    // This stack takes the place of recursion. It holds the ends of the stretches still to do, the nearest on top.
    std::vector<int> ends{count(points) - 1};
    for (int from = 0; !ends.empty();) {
        const int to = ends.back();
        int farthest = none;
        Fixed most = -1;
        for (int i = from + 1; i < to; ++i) {
            const Fixed distance = distance_to(points[from], points[to], points[i]);
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        // A loop keeps at least three corners.
        const bool would_flatten = line.closed && count(ends) == 1 && count(result.points) < 3;
        if (farthest != none && (most > tolerance || would_flatten || !is_clear(points[from], points[to], open))) {
            ends.push_back(farthest);
            continue;
        }
        result.points.push_back(points[to]);
        from = to;
        ends.pop_back();
    }
    if (line.closed) result.points.pop_back();
    return line.closed && count(result.points) < 3 ? line : result;
}

Line smoothed(const Line& line, const BitGrid& open) {
    Line result{{}, line.closed};
    const int points = count(line.points);
    const auto add = [&](Vector point) {
        if (result.points.empty() || result.points.back() != point) result.points.push_back(point);
    };
    for (int i = 0; i < points; ++i) {
        const Vector corner = line.points[i];
        const auto toward = [&](int other, Fixed share) {
            const Vector way = line.points[other % points] - corner;
            return Vector{corner.x + way.x / share, corner.y + way.y / share};
        };
        // The cut takes 1 / `share` of each side. If the usual quarter would touch an obstacle, smaller cuts are tried,
        // and last the corner is kept.
        Fixed share = 4;
        const bool is_end = !line.closed && (i == 0 || i + 1 == points);
        while (share <= 64 && (is_end || !is_clear(toward(i + points - 1, share), toward(i + 1, share), open)))
            share *= 2;
        add(share <= 64 ? toward(i + points - 1, share) : corner);
        add(share <= 64 ? toward(i + 1, share) : corner);
    }
    return result;
}

}  // namespace skulk::paths
