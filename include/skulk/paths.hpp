#pragma once

// Paths all over a map, in the style of a sketch. docs/paths.md describes the sketch and the options.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// A drawing of a path round an obstacle, of up to 256 cells along a side.
struct Sketch {
    /// The rows from north to south, a character to each cell: "." is free space, "o" path, "#" obstacle and "~"
    /// stretch space. A space is free, and short rows are filled with free space. There must be some path.
    std::vector<std::string> rows;

    /// A message for each thing that the reader guessed at, such as a colour that is nearly one of the sketch's own.
    std::vector<std::string> warnings;
};

/// Reads a sketch from the bytes of a PNG picture or of a text. `name` is for messages. Throws `Error` if the bytes are
/// not a valid sketch.
Sketch read_sketch(std::string_view bytes, std::string_view name = "sketch");

/// How `draw_paths` uses the sketch, and what it does to the paths. The last four fields apply in their order.
struct PathOptions {
    /// The index of the map's floor to draw on. By default it is the start's floor, or 0 if the start is off the map.
    std::optional<int> floor;

    /// Whether obstacles may have any shape. If not, each must have a shape that the sketch has.
    bool masks = true;

    /// Whether the sketch is also used turned by quarter turns.
    bool rotations = true;

    /// Whether the sketch is also used mirrored.
    bool reflections = true;

    /// Whether all pieces of 3 x 3 cells weigh the same, and not as much as they occur in the sketch.
    bool uniform = false;

    /// The cells kept between a path and any obstacle or the map's edge, from 0 to 100. It has no effect without masks.
    int clearance = 1;

    /// Paths shorter than this are dropped. In cells along the path, from 0 to 1,000,000.
    double min_length = 0;

    /// Whether to drop all paths but the loops that go round an obstacle.
    bool around = false;

    /// The most that a path may move when waypoints are dropped. In cells, from 0 to 1,000; 0 drops none.
    double simplify = 0;

    /// The rounds of cutting corners, from 0 to 6. Each about doubles a path's points.
    int smooth = 0;
};

/// One path, as a line of straight pieces.
struct Path {
    /// Whether the path returns to its first point, which it does not repeat.
    bool closed = false;

    /// The path's ends and bends in order, in cells. Whole coordinates are cell centres; x grows east and y south.
    std::vector<Position> points;
};

/// The paths on one floor of a map.
struct Paths {
    std::string seed;         ///< The seed that they were drawn from, as `canonical_seed` gives it.
    int floor = 0;            ///< The index of the map's floor that they lie on.
    int width = 0;            ///< The map's size from west to east, in cells.
    int height = 0;           ///< The map's size from north to south, in cells.
    std::string cells;        ///< That floor's `width` x `height` terrain characters, as in `Floor`, for pictures.
    std::vector<Path> paths;  ///< `draw_paths` gives at least one.
};

/// Draws paths in the sketch's style over a map of up to 25 million cells to a floor. Locks and all that cannot be
/// walked are obstacles, and the seed is as for `generate`. Throws `Error`: of the kind `unmet` if no path is left, as
/// when the map has no space for the sketch's turns.
Paths draw_paths(const Level& map, const Sketch& sketch, std::string_view seed, const PathOptions& options = {});

}  // namespace skulk
