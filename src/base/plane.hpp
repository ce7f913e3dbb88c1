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
constexpr double cross(Position a, Position b) { return a.x * b.y - a.y * b.x; }
inline double length_of(Position way) { return std::sqrt(dot(way, way)); }
inline double distance(Position a, Position b) { return length_of(a - b); }

/// To thousandths, as all that skulk writes of an arena is.
inline double rounded(double value) { return std::floor(value * 1000 + 0.5) / 1000; }
inline Position rounded(Position at) { return {rounded(at.x), rounded(at.y)}; }
inline double rounded_up(double value) { return std::ceil(value * 1000 - 1e-6) / 1000; }

/// A direction of length 1, clockwise from east.
Position heading(double degrees);

/// The other way round, from 0 up to 360.
double degrees_of(Position way);

struct Segment {
    Position from;
    Position to;
};

Position nearest_on(const Segment& segment, Position at);
inline double gap(const Segment& segment, Position at) { return distance(nearest_on(segment, at), at); }
double gap(const Segment& a, const Segment& b);

/// Touching counts.
bool cross_each_other(const Segment& a, const Segment& b);

/// The corners of the smallest upright box round some points.
Segment extent_of(const std::vector<Position>& points);

std::vector<Segment> sides_of(const Polygon& polygon);
bool encloses(const Polygon& polygon, Position at);

/// The part of a polygon within an upright box.
Polygon clipped(Polygon polygon, const Segment& extent);

/// Positive if the corners run clockwise.
double signed_area(const Polygon& polygon);

/// Whether no two of its sides meet but at their common corner.
bool is_simple(const Polygon& polygon);

}  // namespace skulk
