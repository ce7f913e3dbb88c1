#pragma once

#include <concepts>
#include <cstdint>
#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// A number for each cell of a box, with a rim around it so that every cell has eight neighbours.
template <class Number>
class Grid {
public:
    explicit Grid(const Box& box, Number all = 0)
        : box_(box), values_(static_cast<std::size_t>(box.width + 2) * (box.height + 2), all) {}

    /// 1 where the test holds.
    template <std::predicate<Point> Test>
    Grid(const Box& box, Test test) : Grid(box) {
        each([&](Point at) { (*this)[at] = test(at) ? 1 : 0; });
    }

    [[nodiscard]] const Box& box() const { return box_; }
    Number& operator[](Point at) { return values_[index(at)]; }
    Number operator[](Point at) const { return values_[index(at)]; }

    /// A bit for each cell `around` this one that is 1. All must be 0 or 1.
    [[nodiscard]] unsigned neighbours(Point at) const {
        const Number* here = &values_[index(at)];
        const std::ptrdiff_t row = box_.width + 2;
        return here[-row] | here[1 - row] << 1 | here[1] << 2 | here[row + 1] << 3 | here[row] << 4 |
               here[row - 1] << 5 | here[-1] << 6 | here[-row - 1] << 7;
    }

    /// In reading order.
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

/// Marks on some of the cells of one floor.
using Area = Grid<std::uint8_t>;

}  // namespace skulk
