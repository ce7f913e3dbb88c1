#pragma once

// Geometry on whole cells: points, sides, boxes and neighbourhoods. x grows east and y south.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "skulk/level.hpp"

namespace skulk {

/// A cell on one floor, or the offset between two.
struct Point {
    int x = 0;
    int y = 0;
    friend bool operator==(const Point&, const Point&) = default;
    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, int scale) { return {a.x * scale, a.y * scale}; }
};

/// The six directions from a cell, of which the four on a floor run clockwise. It is a plain enum, because sides index
/// arrays.
enum Side : std::uint8_t { north, east, south, west, up, down };

constexpr std::array<Side, 4> compass = {north, east, south, west};

/// Whether a side is one of the four on a floor.
constexpr bool is_flat(Side side) { return side < up; }
constexpr bool is_east_west(Side side) { return side == east || side == west; }

/// A flat side turned clockwise. `quarters` must not be negative.
constexpr Side turned(Side side, int quarters) { return static_cast<Side>((side + quarters) % 4); }
constexpr Side opposite(Side side) { return is_flat(side) ? turned(side, 2) : side == up ? down : up; }

/// The step toward a side, which is no step at all for `up` and `down`.
constexpr Point offset(Side side) {
    constexpr std::array<Point, 6> offsets = {{{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, 0}, {0, 0}}};
    return offsets[side];
}

/// The offsets of the eight cells around one, clockwise from north. The odd ones are diagonal.
constexpr std::array<Point, 8> around = {{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};

constexpr Point point_of(Cell cell) { return {cell.x, cell.y}; }
constexpr Cell on_floor(Point point, int floor) { return {point.x, point.y, floor}; }
constexpr Cell operator+(Cell cell, Point by) { return {cell.x + by.x, cell.y + by.y, cell.floor}; }

/// The next cell toward a side, which for `up` and `down` is on another floor.
constexpr Cell beside(Cell cell, Side side) {
    return is_flat(side) ? cell + offset(side) : Cell{cell.x, cell.y, cell.floor + (side == up ? 1 : -1)};
}

constexpr int sign(long long value) { return value > 0 ? 1 : value < 0 ? -1 : 0; }

inline int manhattan(Point a, Point b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y); }

constexpr bool inside(Point point, const Box& box) {
    return point.x >= box.x && point.x < box.x + box.width && point.y >= box.y && point.y < box.y + box.height;
}

/// A box with `by` more cells on each of its four sides.
constexpr Box grown(const Box& box, int by) {
    return {box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by};
}

/// The cells that two boxes share. Its width or height is 0 if they share none.
constexpr Box overlap(const Box& a, const Box& b) {
    const Point low{std::max(a.x, b.x), std::max(a.y, b.y)};
    return {low.x, low.y, std::max(0, std::min(a.x + a.width, b.x + b.width) - low.x),
            std::max(0, std::min(a.y + a.height, b.y + b.height) - low.y)};
}

/// Whether two boxes share a cell.
constexpr bool meet(const Box& a, const Box& b) { return overlap(a, b).width > 0 && overlap(a, b).height > 0; }

/// The smallest box that holds both.
constexpr Box box_around(const Box& a, const Box& b) {
    const Point low{std::min(a.x, b.x), std::min(a.y, b.y)};
    return {low.x, low.y, std::max(a.x + a.width, b.x + b.width) - low.x,
            std::max(a.y + a.height, b.y + b.height) - low.y};
}

/// The row of a box's own cells along one of its sides.
constexpr Box edge_of(const Box& box, Side side) {
    if (is_east_west(side)) return {side == west ? box.x : box.x + box.width - 1, box.y, 1, box.height};
    return {box.x, side == north ? box.y : box.y + box.height - 1, box.width, 1};
}

constexpr Box box_of(Point point) { return {point.x, point.y, 1, 1}; }

/// Where a point of a rectangle goes in one of the eight ways to turn and mirror it. Bit 0 of `way` mirrors x, bit 1
/// mirrors y, and bit 2 then swaps the axes, so ways 0 to 3 keep the rectangle's width and height.
constexpr Point turned(Point at, Point size, int way) {
    at = {(way & 1) != 0 ? size.x - 1 - at.x : at.x, (way & 2) != 0 ? size.y - 1 - at.y : at.y};
    return (way & 4) != 0 ? Point{at.y, at.x} : at;
}

/// Visits a box's points in reading order.
template <class Visit>
constexpr void each_in(const Box& box, Visit visit) {
    for (int y = box.y; y < box.y + box.height; ++y) {
        for (int x = box.x; x < box.x + box.width; ++x) visit(Point{x, y});
    }
}

/// A flood fill through the four sides. `take(point)` must mark the point and return true, or return false if the point
/// is outside the region or already marked.
template <class Take>
void fill_from(Point origin, Take take) {
    for (std::vector<Point> waiting{origin}; !waiting.empty();) {
        const Point at = waiting.back();
        waiting.pop_back();
        if (!take(at)) continue;
        for (const Side side : compass) waiting.push_back(at + offset(side));
    }
}

/// How many groups the open cells on a cell's four sides form, if they may join only through the eight cells around it.
/// It is 0 if all eight are open, or none of the four. Shutting a cell with just one group cuts nothing off. `is_open`
/// takes an offset.
template <class IsOpen>
constexpr int groups_around(IsOpen is_open) {
    int groups = 0;
    for (int i = 0; i < 8; i += 2) {
        // Each group is counted at its clockwise end.
        groups += is_open(around[i]) && !(is_open(around[i + 1]) && is_open(around[(i + 2) % 8])) ? 1 : 0;
    }
    return groups;
}

/// A bit for each cell `around` one that is set and joined to it. A diagonal neighbour is joined only if neither cell
/// beside both is set. `is_set` takes an index of `around`.
template <class IsSet>
constexpr std::uint8_t joins_around(IsSet is_set) {
    unsigned joins = 0;
    for (int way = 0; way < 8; ++way) {
        if (is_set(way) && (way % 2 == 0 || (!is_set((way + 1) % 8) && !is_set(way - 1)))) joins |= 1U << way;
    }
    return static_cast<std::uint8_t>(joins);
}

}  // namespace skulk
