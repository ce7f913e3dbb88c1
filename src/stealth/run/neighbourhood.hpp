#pragma once

#include <vector>

#include "base/geometry.hpp"
#include "base/lists.hpp"

namespace skulk::stealth {

/// Finds the observers, or rooms, near a place, in a level of any size.
class Neighbourhood {
public:
    explicit Neighbourhood(const Level& level)
        : columns_(level.width / side + 1),
          rows_(level.height / side + 1),
          squares_(level.floors.size() * columns_ * rows_) {}

    /// The box must lie within the level. An id may be added again, with another.
    void add(int id, const Box& box, int floor) {
        each_square(box, floor, [&](int square) {
            if (squares_[square].empty() || squares_[square].back() != id) squares_[square].push_back(id);
        });
    }

    /// May name an id twice, or one whose box does not quite hold the cell.
    [[nodiscard]] const std::vector<int>& at(Cell cell) const {
        return squares_[(cell.floor * rows_ + cell.y / side) * columns_ + cell.x / side];
    }

    void collect(const Box& box, int floor, std::vector<int>& found) const {
        each_square(box, floor,
                    [&](int square) { found.insert(found.end(), squares_[square].begin(), squares_[square].end()); });
    }

private:
    static constexpr int side = 32;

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
