#pragma once

// A two-dimensional array over a box of cells.

#include <concepts>
#include <cstdint>
#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// A number for each cell of a box. A border one cell wide may be indexed too, so that every cell of the box has eight
/// neighbours. Indices are not checked.
template <class Number>
class Grid {
public:
    /// Sets every cell, and the border, to `all`.
    explicit Grid(const Box& box, Number all = 0)
        : box_(box), values_(static_cast<std::size_t>(box.width + 2) * (box.height + 2), all) {}

    /// Sets the cells of the box that pass a test to 1, and all others to 0.
    template <std::predicate<Point> Test>
    Grid(const Box& box, Test test) : Grid(box) {
        each([&](Point at) { (*this)[at] = test(at) ? 1 : 0; });
    }

    [[nodiscard]] const Box& box() const { return box_; }
    Number& operator[](Point at) { return values_[index(at)]; }
    Number operator[](Point at) const { return values_[index(at)]; }

    /// A mask in which bit i is the value of the cell at `around[i]` from this one. All eight must be 0 or 1.
    [[nodiscard]] unsigned neighbours(Point at) const {
        const Number* here = &values_[index(at)];
        const std::ptrdiff_t row = box_.width + 2;
        return here[-row] | here[1 - row] << 1 | here[1] << 2 | here[row + 1] << 3 | here[row] << 4 |
               here[row - 1] << 5 | here[-1] << 6 | here[-row - 1] << 7;
    }

    /// Visits the box's cells in reading order.
    template <class Visit>
    void each(Visit visit) const {
        each_in(box_, visit);
    }

private:
    [[nodiscard]] std::size_t index(Point at) const {
        return static_cast<std::size_t>(at.y - box_.y + 1) * (box_.width + 2) + (at.x - box_.x + 1);
    }

    Box box_;
    std::vector<Number> values_;
};

/// A set of the cells of one floor, in which a cell that is not 0 is a member.
using Area = Grid<std::uint8_t>;

}  // namespace skulk
