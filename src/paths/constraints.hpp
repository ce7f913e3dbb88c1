#pragma once

// What a map demands of the wave function collapse: the masks of Scurti and Verbrugge (2018), as the colours that each
// cell may take.

#include <vector>

#include "paths/style.hpp"

namespace skulk::paths {

/// The constraints on a map with a rim all round, so that no window needs a test of bounds. Cells are known by their
/// index, in reading order with the rim.
struct Constraints {
    static constexpr int rim = 2;  // cells

    int width = 0;  // with the rim
    int height = 0;
    std::vector<Colours> colours;  // that each cell may take

    /// Whether each cell is the middle of a window that gets a pattern. With masks, these are where a path may lie.
    std::vector<bool> is_solved;

    /// Cells that should all take one of these colours, unless that leads to a contradiction. Each obstacle that stands
    /// free prefers the colour that the sketch has round its own obstacles, so that a path goes round it.
    struct Preference {
        std::vector<int> cells;
        Colours colours = 0;
    };
    std::vector<Preference> preferences;

    /// Returns the difference of index that an offset makes.
    [[nodiscard]] int step(Point by) const { return by.y * width + by.x; }

    /// These two convert between an index and a place on the map, which has no rim.
    [[nodiscard]] int index_of(Point on_map) const { return step(on_map + Point{rim, rim}); }
    [[nodiscard]] Point on_map(int index) const { return {index % width - rim, index / width - rim}; }
};

/// Returns the constraints for a map whose free cells are set in `open`, which has one floor. With masks, a path keeps
/// `clearance` cells from the obstacles and from the edge.
Constraints constraints_of(const BitGrid& open, const Style& style, int clearance);

}  // namespace skulk::paths
