#pragma once

// The roadmap of Xu, Tremblay and Verbrugge (2014): a medial skeleton that goes round every obstacle and through
// every open space, but into no corner.

#include <vector>

#include "base/grid.hpp"
#include "base/random.hpp"
#include "base/walk.hpp"

namespace skulk::stealth {

class Roadmap {
public:
    /// The skeleton of the area's set cells. It also reaches each of `ends` that is one of them.
    Roadmap(const Area& open, const std::vector<Point>& ends);

    /// In reading order.
    [[nodiscard]] const std::vector<Point>& cells() const { return cells_; }

    /// A long, smoothed walk of at most `length` cells from one of the roadmap's, by a randomised depth-first search.
    [[nodiscard]] Walk wander(Point from, int length, Random& random) const;

private:
    void thin(const Area& kept);
    [[nodiscard]] std::vector<Point> smoothed(const std::vector<Point>& cells) const;
    [[nodiscard]] bool add_shortcut(std::vector<Point>& cells, Point to, int clearance) const;

    Area clearance_;  // steps to the nearest obstacle, diagonals counting as one
    Area skeleton_;
    std::vector<Point> cells_;
};

}  // namespace skulk::stealth
