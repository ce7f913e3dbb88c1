// Each floor is cut into squares, and each square hashes to a bucket. A bucket is a linked list with its newest entry
// first, so additions can be undone in reverse order.

#include "cyclic/graph/obstacles.hpp"

#include <algorithm>
#include <bit>

#include "base/hash.hpp"
#include "base/lists.hpp"

namespace skulk::cyclic {
namespace {

// A square is two steps along each side.
constexpr int bucket_bits = step_bits + 1;

}  // namespace

Span span_between(GridPoint a, GridPoint b, int floor) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}, floor};
}

template <class Visit>
void Obstacles::each_bucket(const Span& span, Visit visit) const {
    for (Coord y = span.low.y >> bucket_bits; y <= span.high.y >> bucket_bits; ++y) {
        for (Coord x = span.low.x >> bucket_bits; x <= span.high.x >> bucket_bits; ++x) {
            const auto key = static_cast<std::uint64_t>((y * 131'071 + x) * 127 + span.floor);
            // Fibonacci hashing: multiplying by 2^64 over the golden ratio mixes the key into the high bits.
            visit(static_cast<int>((key * 0x9E3779B97F4A7C15ULL >> 40U) & (heads_.size() - 1)));
        }
    }
}

void Obstacles::clear(int expected_rooms) {
    heads_.assign(std::bit_ceil(4U * static_cast<unsigned>(expected_rooms) + 64U), none);
    entries_.clear();
}

void Obstacles::add(const Span& span) {
    each_bucket(span, [&](int bucket) {
        entries_.push_back({span, bucket, heads_[bucket]});
        heads_[bucket] = size() - 1;
    });
}

void Obstacles::shrink(int size) {
    for (; count(entries_) > size; entries_.pop_back()) heads_[entries_.back().bucket] = entries_.back().next;
}

Coord Obstacles::clearance(const Span& span, Side side, Coord limit) const {
    // `swept` is the area that the span passes over, starting just clear of where it stands.
    const bool forward = side == east || side == south;
    const Span swept = forward ? Span{moved(span.low, side, 1), moved(span.high, side, limit), span.floor}
                               : Span{moved(span.low, side, limit), moved(span.high, side, 1), span.floor};
    const Coord GridPoint::*axis = is_east_west(side) ? &GridPoint::x : &GridPoint::y;
    Coord nearest = limit;
    each_bucket(swept, [&](int bucket) {
        for (int entry = heads_[bucket]; entry != none; entry = entries_[entry].next) {
            const Span& other = entries_[entry].span;
            if (other.floor == span.floor && other.low.x <= swept.high.x && other.high.x >= swept.low.x &&
                other.low.y <= swept.high.y && other.high.y >= swept.low.y) {
                nearest =
                    std::min(nearest, forward ? other.low.*axis - span.high.*axis : span.low.*axis - other.high.*axis);
            }
        }
    });
    return nearest;
}

}  // namespace skulk::cyclic
