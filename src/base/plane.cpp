// The usual algorithms of plane geometry, with angles taken from the integer sines of base/fixed_point.hpp.

#include "base/plane.hpp"

#include "base/fixed_point.hpp"
#include "base/lists.hpp"

namespace skulk {

Position heading(double degrees) {
    const Vector direction = direction_at(to_fixed(degrees));
    return Position{static_cast<double>(direction.x), static_cast<double>(direction.y)} * (1.0 / (1U << 30U));
}

// Bisects the half turn in which the direction lies, since `std::atan2` differs between platforms.
double degrees_of(Position way) {
    const Fixed half_turn = 180 * fixed_one;
    Fixed low = way.y > 0 || (way.y == 0 && way.x >= 0) ? 0 : half_turn;
    for (Fixed high = low + half_turn; high - low > 1;) {
        const Fixed middle = (low + high) / 2;
        // If the direction is at or clockwise of the middle, the middle becomes `low`; otherwise it becomes `high`.
        (cross(heading(static_cast<double>(middle) / fixed_one), way) >= -1e-7 * length_of(way) ? low : high) = middle;
    }
    return static_cast<double>(low) / fixed_one;
}

Position nearest_on(const Segment& segment, Position at) {
    const Position way = segment.to - segment.from;
    const double along = dot(at - segment.from, way);
    if (along <= 0) return segment.from;
    return along >= dot(way, way) ? segment.to : segment.from + way * (along / dot(way, way));
}

double gap(const Segment& a, const Segment& b) {
    return cross_each_other(a, b) ? 0 : std::min({gap(a, b.from), gap(a, b.to), gap(b, a.from), gap(b, a.to)});
}

// Each segment must have an end on either side of the other's line. The test of their boxes rules out segments that lie
// apart on one line.
bool cross_each_other(const Segment& a, const Segment& b) {
    const auto straddles = [](const Segment& line, const Segment& other) {
        return cross(line.to - line.from, other.from - line.from) * cross(line.to - line.from, other.to - line.from) <=
               0;
    };
    const auto overlap_on = [&](double Position::*axis) {
        return std::min(a.from.*axis, a.to.*axis) <= std::max(b.from.*axis, b.to.*axis) &&
               std::min(b.from.*axis, b.to.*axis) <= std::max(a.from.*axis, a.to.*axis);
    };
    return straddles(a, b) && straddles(b, a) && overlap_on(&Position::x) && overlap_on(&Position::y);
}

Segment extent_of(const std::vector<Position>& points) {
    Segment extent{points.at(0), points.at(0)};
    for (const Position at : points) {
        extent.from = {std::min(extent.from.x, at.x), std::min(extent.from.y, at.y)};
        extent.to = {std::max(extent.to.x, at.x), std::max(extent.to.y, at.y)};
    }
    return extent;
}

std::vector<Segment> sides_of(const Polygon& polygon) {
    std::vector<Segment> sides;
    sides.reserve(polygon.size());
    for (int i = 0; i < count(polygon); ++i) {
        const Segment side{polygon[i], polygon[(i + 1) % count(polygon)]};
        if (side.from != side.to) sides.push_back(side);
    }
    return sides;
}

// Counts the sides that a level ray from the place crosses; an odd number means inside.
bool encloses(const Polygon& polygon, Position at) {
    bool is_inside = false;
    for (int i = 0, before = count(polygon) - 1; i < count(polygon); before = i++) {
        const Position a = polygon[before];
        const Position b = polygon[i];
        if ((a.y > at.y) != (b.y > at.y) && (cross(b - a, at - a) > 0) == (b.y > a.y)) is_inside = !is_inside;
    }
    return is_inside;
}

// Sutherland and Hodgman's method: the polygon is cut by each of the box's four sides in turn.
Polygon clipped(Polygon polygon, const Segment& extent) {
    for (const Side side : compass) {
        const Position out{1.0 * offset(side).x, 1.0 * offset(side).y};
        const double edge = std::max(dot(out, extent.from), dot(out, extent.to));
        for (const auto& [from, to] : sides_of(std::exchange(polygon, {}))) {
            if (dot(out, from) <= edge) polygon.push_back(from);
            if ((dot(out, from) <= edge) != (dot(out, to) <= edge))
                polygon.push_back(from + (to - from) * ((edge - dot(out, from)) / dot(out, to - from)));
        }
    }
    return polygon;
}

// The shoelace formula, measured from the first corner so that large coordinates lose no precision.
double signed_area(const Polygon& polygon) {
    double twice = 0;
    for (const Segment& side : sides_of(polygon)) twice += cross(side.from - polygon[0], side.to - polygon[0]);
    return twice / 2;
}

bool is_simple(const Polygon& polygon) {
    const std::vector<Segment> sides = sides_of(polygon);
    for (int i = 0; i < count(sides); ++i) {
        for (int j = i + 2; j < count(sides) - (i == 0 ? 1 : 0); ++j) {
            if (cross_each_other(sides[i], sides[j])) return false;
        }
    }
    return signed_area(polygon) != 0;
}

}  // namespace skulk
