#pragma once

// Places, lengths and angles in fixed point, which every platform rounds alike.

#include <cmath>
#include <cstdint>

#include "base/geometry.hpp"

namespace skulk {

/// Thousandths of a cell, a degree or a tick.
using Fixed = std::int64_t;
constexpr Fixed fixed_one = 1000;
constexpr Fixed quarter_turn = 90 * fixed_one;  // 90 degrees

/// Rounds to the nearest thousandth, and halves away from 0.
Fixed to_fixed(double value);

/// A place or a direction on one floor. Whole cells are at multiples of `fixed_one`.
struct Vector {
    Fixed x = 0;
    Fixed y = 0;
    friend bool operator==(const Vector&, const Vector&) = default;
    friend constexpr Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y}; }
};

/// The cross product, which is positive if `b` points clockwise of `a`, as y grows south.
constexpr Fixed cross(Vector a, Vector b) { return a.x * b.y - a.y * b.x; }
constexpr Fixed dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }
constexpr Vector centre_of(Point cell) { return {cell.x * fixed_one, cell.y * fixed_one}; }

/// Divides and rounds toward minus infinity. `by` must be positive.
constexpr Fixed floor_div(Fixed value, Fixed by) { return (value >= 0 ? value : value - by + 1) / by; }

constexpr Point nearest_cell(Vector at) {
    return {static_cast<int>(floor_div(at.x + fixed_one / 2, fixed_one)),
            static_cast<int>(floor_div(at.y + fixed_one / 2, fixed_one))};
}

/// The direction of an angle clockwise from east, as a vector 2^30 long.
Vector direction_at(Fixed angle);

/// The square root, rounded down. The estimate is put right in integers, so every platform agrees.
inline std::int64_t whole_root(std::int64_t square) {
    auto root = static_cast<std::int64_t>(std::sqrt(static_cast<double>(square)));
    while (root * root > square) --root;
    while ((root + 1) * (root + 1) <= square) ++root;
    return root;
}

inline Fixed length_of(Vector way) { return whole_root(way.x * way.x + way.y * way.y); }

}  // namespace skulk
