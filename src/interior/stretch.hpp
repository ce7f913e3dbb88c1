#pragma once

// Maps between a drawing's marks and a level's cells, along one axis, at any size of tile.

#include <vector>

#include "base/lists.hpp"

namespace skulk {

/// Stretches a row of marks, three to a tile, to cells. A tile's outer two marks get a third of its cells each, rounded
/// down, and the middle one the rest. The first and last marks of the row are the outer wall, which stays one cell
/// thick.
class Stretch {
public:
    /// Takes the number of marks in the row, and the cells along a tile.
    Stretch(int marks, int tile) : first_(marks + 1) {
        const int edge = tile / 3;
        for (int mark = 0; mark <= marks; ++mark)
            first_[mark] = mark / 3 * tile + (mark % 3 == 0 ? 0 : mark % 3 == 1 ? edge : tile - edge);
        first_[1] = 1;
        first_[marks - 1] = size() - 1;
        for (int mark = 0; mark < marks; ++mark) mark_of_.insert(mark_of_.end(), first_[mark + 1] - first_[mark], mark);
    }

    /// The number of cells in the row.
    [[nodiscard]] int size() const { return first_.back(); }

    /// The first cell of a mark.
    [[nodiscard]] int first(int mark) const { return first_[mark]; }

    /// The middle cell of a mark, or the first of its two middle cells.
    [[nodiscard]] int centre(int mark) const { return (first_[mark] + first_[mark + 1] - 1) / 2; }

    /// The mark that a cell belongs to.
    [[nodiscard]] int mark_of(int cell) const { return mark_of_[cell]; }

private:
    std::vector<int> first_;
    std::vector<int> mark_of_;
};

}  // namespace skulk
