#pragma once

// The roadmap of Xu, Tremblay and Verbrugge (2014): a medial skeleton that goes round every obstacle and through
// every open space, but into no corner.

#include <vector>

#include "base/grid.hpp"
#include "base/random.hpp"
#include "base/walk.hpp"

namespace skulk::stealth {

/// The cells along which guards roam, and the search for a walk over them.
class Roadmap {
public:
    /// Builds the skeleton of the set cells of `open`. The skeleton also reaches each of `ends` that is open.
    Roadmap(const Area& open, const std::vector<Point>& ends);

    /// Returns the skeleton's cells in reading order.
    [[nodiscard]] const std::vector<Point>& cells() const { return cells_; }

    /// Returns a smoothed walk of at most `length` cells that begins on `from`, a cell of the skeleton. A randomised
    /// depth-first search gives the first large tour that it closes, or else its longest path.
    [[nodiscard]] Walk wander(Point from, int length, Random& random) const;

    /// Whether a cell is on the skeleton. It must lie within a cell of the area's box.
    [[nodiscard]] bool holds(Point at) const { return skeleton_[at] != 0; }

    /// Returns a path of the skeleton with its stair-steps replaced by straight and diagonal lines.
    [[nodiscard]] std::vector<Point> smoothed(const std::vector<Point>& cells) const;

private:
    void thin(const Area& kept);
    [[nodiscard]] bool add_shortcut(std::vector<Point>& cells, Point to, int clearance) const;

    Area clearance_;  // steps to the nearest obstacle, diagonals counting as one
    Area skeleton_;   // set on the roadmap's cells
    std::vector<Point> cells_;
};

}  // namespace skulk::stealth
