#pragma once

#include <vector>

#include "base/lists.hpp"

namespace skulk {

/// Stretches a row of marks, three to a tile, to cells. Each tile is shared evenly by its marks, but the outer wall
/// stays one cell thick.
class Stretch {
public:
    Stretch(int marks, int tile) : first_(marks + 1) {
        const int edge = tile / 3;
        for (int mark = 0; mark <= marks; ++mark)
            first_[mark] = mark / 3 * tile + (mark % 3 == 0 ? 0 : mark % 3 == 1 ? edge : tile - edge);
        first_[1] = 1;
        first_[marks - 1] = size() - 1;
        for (int mark = 0; mark < marks; ++mark) mark_of_.insert(mark_of_.end(), first_[mark + 1] - first_[mark], mark);
    }

    [[nodiscard]] int size() const { return first_.back(); }
    [[nodiscard]] int first(int mark) const { return first_[mark]; }
    [[nodiscard]] int centre(int mark) const { return (first_[mark] + first_[mark + 1] - 1) / 2; }
    [[nodiscard]] int mark_of(int cell) const { return mark_of_[cell]; }

private:
    std::vector<int> first_;
    std::vector<int> mark_of_;
};

}  // namespace skulk
