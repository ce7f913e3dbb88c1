#pragma once

#include <array>
#include <cstdint>
#include <cstdlib>

#include "skulk/level.hpp"

namespace skulk {

struct Point {
    int x = 0;
    int y = 0;
    friend bool operator==(const Point&, const Point&) = default;
    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, int scale) { return {a.x * scale, a.y * scale}; }
};

/// The four on a floor run clockwise. A plain enum, because sides index arrays.
enum Side : std::uint8_t { north, east, south, west, up, down };

constexpr std::array<Side, 4> compass = {north, east, south, west};

constexpr bool is_flat(Side side) { return side < up; }
constexpr bool is_east_west(Side side) { return side == east || side == west; }
constexpr Side turned(Side side, int quarters) { return static_cast<Side>((side + quarters) % 4); }
constexpr Side opposite(Side side) { return is_flat(side) ? turned(side, 2) : side == up ? down : up; }

constexpr Point offset(Side side) {
    constexpr std::array<Point, 6> offsets = {{{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, 0}, {0, 0}}};
    return offsets[side];
}

/// The eight cells around one, clockwise from north.
constexpr std::array<Point, 8> around = {{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};

constexpr Point point_of(Cell cell) { return {cell.x, cell.y}; }
constexpr Cell on_floor(Point point, int floor) { return {point.x, point.y, floor}; }
constexpr Cell operator+(Cell cell, Point by) { return {cell.x + by.x, cell.y + by.y, cell.floor}; }

constexpr Cell beside(Cell cell, Side side) {
    return is_flat(side) ? cell + offset(side) : Cell{cell.x, cell.y, cell.floor + (side == up ? 1 : -1)};
}

constexpr int sign(long long value) { return value > 0 ? 1 : value < 0 ? -1 : 0; }

inline int manhattan(Point a, Point b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y); }

constexpr bool inside(Point point, const Box& box) {
    return point.x >= box.x && point.x < box.x + box.width && point.y >= box.y && point.y < box.y + box.height;
}

/// Reading order, floor by floor.
constexpr bool operator<(const Cell& a, const Cell& b) {
    if (a.floor != b.floor) return a.floor < b.floor;
    return a.y != b.y ? a.y < b.y : a.x < b.x;
}

}  // namespace skulk
