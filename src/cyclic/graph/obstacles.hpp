#pragma once

// The grid graph's fixed-point coordinates, and a spatial hash of its passages for finding free space.

#include <cstdint>
#include <vector>

#include "base/geometry.hpp"

namespace skulk::cyclic {

/// A fixed-point coordinate with `step_bits` bits of fraction. The fraction lets a new room go between any two others
/// without moving them, and integers compare exactly (Sedlák 2024, 3.2).
using Coord = std::int64_t;

/// A step is the distance between neighbouring supertiles.
constexpr int step_bits = 36;
constexpr Coord one_step = Coord{1} << step_bits;

struct GridPoint {
    Coord x = 0;
    Coord y = 0;
    friend bool operator==(const GridPoint&, const GridPoint&) = default;
};

constexpr GridPoint moved(GridPoint from, Side side, Coord distance) {
    return {from.x + offset(side).x * distance, from.y + offset(side).y * distance};
}

/// A point, or a straight stretch of passage, on one floor. It includes both ends; `low` is the north-west one.
struct Span {
    GridPoint low;
    GridPoint high;
    int floor = 0;
};

/// The span between two points, which may come in either order.
Span span_between(GridPoint a, GridPoint b, int floor);

/// A spatial hash of spans, so that looking for space around a room costs the same in a level of any size.
class Obstacles {
public:
    /// Removes all spans, and sizes the table for a graph of so many rooms.
    void clear(int expected_rooms);
    void add(const Span& span);

    /// The number of entries. A span has one in each bucket that it crosses.
    [[nodiscard]] int size() const { return static_cast<int>(entries_.size()); }

    /// Whether the buckets have grown so long that the table should be built again, larger.
    [[nodiscard]] bool is_crowded() const { return entries_.size() > 2 * heads_.size(); }

    /// Removes all that was added since `size()` had this value.
    void shrink(int size);

    /// Returns how far `span` can slide toward a side before it meets another span, or `limit` if that is less. A span
    /// that touches it only where it starts does not count.
    [[nodiscard]] Coord clearance(const Span& span, Side side, Coord limit) const;

private:
    struct Entry {
        Span span;
        int bucket;
        int next;  // The entry added to the same bucket before this one, or `none`.
    };

    template <class Visit>
    void each_bucket(const Span& span, Visit visit) const;

    std::vector<int> heads_;  // Each bucket's newest entry. The number of buckets is a power of two.
    std::vector<Entry> entries_;
};

}  // namespace skulk::cyclic
