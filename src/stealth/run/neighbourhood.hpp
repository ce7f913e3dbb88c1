#pragma once

// A spatial index: a uniform grid of squares, each of which lists the boxes that reach into it.

#include <vector>

#include "base/geometry.hpp"
#include "base/lists.hpp"

namespace skulk::stealth {

/// Finds the observers, or rooms, near a place without going through all those of the level.
class Neighbourhood {
public:
    explicit Neighbourhood(const Level& level)
        : columns_(level.width / side + 1),
          rows_(level.height / side + 1),
          squares_(level.floors.size() * columns_ * rows_) {}

    /// Lists an id in each square that the box touches. The box must lie within the level. An id may be added again
    /// with another box, and stays listed for the earlier one.
    void add(int id, const Box& box, int floor) {
        each_square(box, floor, [&](int square) {
            if (squares_[square].empty() || squares_[square].back() != id) squares_[square].push_back(id);
        });
    }

    /// Returns the ids in the cell's square. An id may appear twice, and its box need not hold the cell itself.
    [[nodiscard]] const std::vector<int>& at(Cell cell) const {
        return squares_[(cell.floor * rows_ + cell.y / side) * columns_ + cell.x / side];
    }

    /// Appends to `found` the ids in each square that the box touches, with repeats.
    void collect(const Box& box, int floor, std::vector<int>& found) const {
        each_square(box, floor,
                    [&](int square) { found.insert(found.end(), squares_[square].begin(), squares_[square].end()); });
    }

private:
    static constexpr int side = 32;  // of a square, in cells

    template <class Visit>
    void each_square(const Box& box, int floor, Visit visit) const {
        for (int y = box.y / side; y <= (box.y + box.height - 1) / side; ++y) {
            for (int x = box.x / side; x <= (box.x + box.width - 1) / side; ++x)
                visit((floor * rows_ + y) * columns_ + x);
        }
    }

    int columns_;
    int rows_;
    std::vector<std::vector<int>> squares_;
};

}  // namespace skulk::stealth
