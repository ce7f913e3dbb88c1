#pragma once

// Geometry in continuous space. It uses only sums, products, quotients and square roots, which IEEE 754 rounds alike on
// every platform, and our own sines.

#include <cmath>
#include <vector>

#include "skulk/arena.hpp"

namespace skulk {

constexpr Position operator+(Position a, Position b) { return {a.x + b.x, a.y + b.y}; }
constexpr Position operator-(Position a, Position b) { return {a.x - b.x, a.y - b.y}; }
constexpr Position operator*(Position a, double by) { return {a.x * by, a.y * by}; }
constexpr double dot(Position a, Position b) { return a.x * b.x + a.y * b.y; }

/// The cross product, which is positive if `b` points clockwise of `a`, as y grows south.
constexpr double cross(Position a, Position b) { return a.x * b.y - a.y * b.x; }
inline double length_of(Position way) { return std::sqrt(dot(way, way)); }
inline double distance(Position a, Position b) { return length_of(a - b); }

/// Rounds to the nearest thousandth, which is the precision of all that skulk works out for an arena.
inline double rounded(double value) { return std::floor(value * 1000 + 0.5) / 1000; }
inline Position rounded(Position at) { return {rounded(at.x), rounded(at.y)}; }

/// Rounds up to a thousandth, but leaves a value that is above one only by an error of arithmetic.
inline double rounded_up(double value) { return std::ceil(value * 1000 - 1e-6) / 1000; }

/// The direction, of length 1, of an angle clockwise from east.
Position heading(double degrees);

/// The angle of a direction clockwise from east, from 0 up to 360, in whole thousandths of a degree.
double degrees_of(Position way);

/// A straight line between two places. As an extent, it is the least and the greatest corner of an upright box.
struct Segment {
    Position from;
    Position to;
};

/// The place on a segment that is nearest to `at`.
Position nearest_on(const Segment& segment, Position at);

/// The least distance from a segment to a place, or to another segment.
inline double gap(const Segment& segment, Position at) { return distance(nearest_on(segment, at), at); }
double gap(const Segment& a, const Segment& b);

/// Whether two segments cross or touch.
bool cross_each_other(const Segment& a, const Segment& b);

/// The extent of the smallest upright box round some points, of which there must be at least one.
Segment extent_of(const std::vector<Position>& points);

/// A polygon's sides in order, leaving out any of length 0.
std::vector<Segment> sides_of(const Polygon& polygon);

/// Whether a place is inside a polygon. One exactly on a side may count either way.
bool encloses(const Polygon& polygon, Position at);

/// The part of a polygon within an upright box.
Polygon clipped(Polygon polygon, const Segment& extent);

/// A polygon's area, which is positive if its corners run clockwise and negative otherwise.
double signed_area(const Polygon& polygon);

/// Whether a polygon has an area, and no two of its sides meet unless they are neighbours.
bool is_simple(const Polygon& polygon);

}  // namespace skulk
