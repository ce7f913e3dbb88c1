#pragma once

#include <cstdint>
#include <vector>

#include "base/geometry.hpp"

namespace skulk::cyclic {

using Coord = std::int64_t;

/// The distance between neighbouring supertiles. The bits below it are for rooms squeezed in between.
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

/// A point or a straight stretch of passage on one floor, with its ends.
struct Span {
    GridPoint low;
    GridPoint high;
    int floor = 0;
};

Span span_between(GridPoint a, GridPoint b, int floor);

/// All that is drawn, hashed by place, so that a look around a room costs the same in a level of any size.
class Obstacles {
public:
    void clear(int expected_rooms);
    void add(const Span& span);

    [[nodiscard]] int size() const { return static_cast<int>(entries_.size()); }
    [[nodiscard]] bool is_crowded() const { return entries_.size() > 2 * heads_.size(); }

    /// Forgets what was added since the index had that size.
    void shrink(int size);

    /// How far `span` can slide to a side before it meets something; `limit` if that is farther.
    /// What touches it where it starts does not count.
    [[nodiscard]] Coord clearance(const Span& span, Side side, Coord limit) const;

private:
    struct Entry {
        Span span;
        int bucket;
        int next;
    };

    template <class Visit>
    void each_bucket(const Span& span, Visit visit) const;

    std::vector<int> heads_;
    std::vector<Entry> entries_;
};

}  // namespace skulk::cyclic
