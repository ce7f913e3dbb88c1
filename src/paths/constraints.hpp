#pragma once

// The masks of Scurti and Verbrugge (2018), as the colours that each cell of a map may take.

#include <vector>

#include "paths/style.hpp"

namespace skulk::paths {

/// A map with a rim all round, so that no window needs a test of bounds. Cells are known by their index.
struct Constraints {
    static constexpr int rim = 2;

    int width = 0;  // with the rim
    int height = 0;
    std::vector<Colours> colours;

    /// Whether a cell is the middle of a window that gets a pattern. With masks, those are where a path may lie.
    std::vector<bool> is_solved;

    /// Cells that should take a colour if they can: each obstacle that stands free wants what the sketch has round its
    /// own, so that a path goes round it.
    struct Preference {
        std::vector<int> cells;
        Colours colours = 0;
    };
    std::vector<Preference> preferences;

    [[nodiscard]] int step(Point by) const { return by.y * width + by.x; }
    [[nodiscard]] int index_of(Point on_map) const { return step(on_map + Point{rim, rim}); }
    [[nodiscard]] Point on_map(int index) const { return {index % width - rim, index / width - rim}; }
};

/// `open` has one floor. With masks, a path keeps `clearance` cells from what is not open, and from the edge.
Constraints constraints_of(const BitGrid& open, const Style& style, int clearance);

}  // namespace skulk::paths
