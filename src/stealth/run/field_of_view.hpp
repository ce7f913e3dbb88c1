#pragma once

// Finds all the cells that an observer sees from one pose, many at a time. It agrees exactly with `sees`.

#include <array>
#include <bit>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "level/bit_grid.hpp"
#include "level/sight.hpp"

namespace skulk::stealth {

/// A set of up to 64 cells along a row. Bit 0 is `first`, and each higher bit lies a cell farther east.
struct Strip {
    Point first;
    Word bits = 0;
};

/// Appends a strip unless it is empty, shifted so that it begins with a set cell.
inline void add_strip(std::vector<Strip>& strips, Point first, Word bits) {
    if (bits != 0) strips.push_back({{first.x + std::countr_zero(bits), first.y}, bits >> std::countr_zero(bits)});
}

/// Returns the smallest box that holds the strips, or any box of one cell if there are none.
Box box_around_strips(const std::vector<Strip>& strips);

/// A set of cells for each tick of an observer's period. Ticks may share their strips.
struct Frames {
    std::vector<Strip> strips;
    std::vector<std::pair<int, int>> ticks;  // for each, the index of its first strip and their number

    [[nodiscard]] int period() const { return static_cast<int>(ticks.size()); }
};

/// Returns the cells that are not lit, or a grid without cells if every floor is all lit.
BitGrid dark_cells(const Level& level);

/// Computes fields of view in one level, which must outlive it and keep its terrain and its `lit` cells.
class FieldOfView {
public:
    explicit FieldOfView(const Level& level);

    /// Appends to `seen` the cells on which the observer, in this pose, would see a player.
    void look(const Observer& observer, Pose pose, std::vector<Strip>& seen);

    /// Returns those cells for each tick of the observer's period.
    Frames frames_of(const Observer& observer);

    /// A bit for each cell around an observer, in as many rows as a row has bits. The smallest square that holds the
    /// observer's range is used.
    template <class Row>
    using Square = std::array<Row, 8 * sizeof(Row)>;

private:
    /// The cells within an observer's range and angle, with no regard for walls.
    template <class Row>
    struct Mask {
        Square<Row> cone{};
        // The cone's bounds, which also hold all that could stand in its way. `end_row` is one past the last row, and
        // `columns` has a bit for each column within the bounds.
        int first_row = 0;
        int end_row = 0;
        Row columns = 0;
    };

    /// A cache of masks, by a key that packs the range, the angle and the pose within its cell.
    template <class Row>
    using Masks = std::unordered_map<Fixed, Mask<Row>>;

    template <class Row>
    static const Mask<Row>& mask_for(Masks<Row>& masks, Pose pose, Fixed range, Fixed fov);

    template <class Row>
    void look_quickly(Masks<Row>& masks, const Observer& observer, Pose pose, std::vector<Strip>& seen) const;
    void look_slowly(const Observer& observer, Pose pose, std::vector<Strip>& seen) const;

    const Level& level_;
    BitGrid opaque_;
    BitGrid exposed_;  // the cells on which a player can be seen
    BitGrid dark_;     // the cells that are not lit; it has no cells at all if no floor has `lit`
    Masks<std::uint16_t> small_;
    Masks<std::uint32_t> medium_;
    Masks<std::uint64_t> large_;
};

}  // namespace skulk::stealth
