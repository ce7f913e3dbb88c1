#pragma once

// The cells that a guard's patrol passes, before it is given times and facings.

#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// A way over one floor, a cell at a time, diagonals allowed. A tour returns to its first cell; a guard walks any other
/// there and back.
struct Walk {
    std::vector<Point> cells;
    bool is_tour = false;
};

/// The cells at which a walk changes direction, in order, with its two ends if it is no tour.
inline std::vector<Point> corners_of(const Walk& walk) {
    std::vector<Point> corners;
    const std::size_t cells = walk.cells.size();
    for (std::size_t i = 0; i < cells; ++i) {
        const Point here = walk.cells[i];
        const bool is_end = !walk.is_tour && (i == 0 || i + 1 == cells);
        if (is_end || here - walk.cells[(i + cells - 1) % cells] != walk.cells[(i + 1) % cells] - here)
            corners.push_back(here);
    }
    return corners;
}

}  // namespace skulk
