#pragma once

#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// A way over one floor, a cell at a time, diagonals allowed. A tour returns to its first cell; a guard walks any other
/// there and back.
struct Walk {
    std::vector<Point> cells;
    bool is_tour = false;
};

}  // namespace skulk
