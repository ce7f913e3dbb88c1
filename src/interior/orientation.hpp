#pragma once

// How a drawing lies after it has been turned and mirrored.

#include "base/geometry.hpp"
#include "base/lists.hpp"

namespace skulk::interior {

struct Orientation {
    Point across{1, 0};  // where the drawing's east now points
    Point along{0, 1};   // and its south

    /// Returns the orientation after one more of the eight ways of `turned`.
    [[nodiscard]] Orientation then(int way) const { return {turned(across, {1, 1}, way), turned(along, {1, 1}, way)}; }

    /// The same as a mirroring from east to west, or none, and then a clockwise turn.
    [[nodiscard]] bool is_mirrored() const { return across.x * along.y - across.y * along.x < 0; }
    [[nodiscard]] int degrees() const {
        return 90 * index_of(std::array{offset(south), offset(west), offset(north), offset(east)}, along);
    }
};

}  // namespace skulk::interior
