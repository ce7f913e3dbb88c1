#pragma once

// Paths all over a map, in the style of a sketch. docs/paths.md describes the sketch and the options.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// A drawing of a path round an obstacle.
struct Sketch {
    /// All of one length: "." is free, "o" path, "#" obstacle and "~" stretch space.
    std::vector<std::string> rows;

    /// What the reader guessed at, such as a colour that is nearly one of the sketch's own.
    std::vector<std::string> warnings;
};

/// Reads the bytes of a PNG picture or of a text. `name` is for messages. Throws `Error`.
Sketch read_sketch(std::string_view bytes, std::string_view name = "sketch");

struct PathOptions {
    std::optional<int> floor;  ///< That of the map's start by default.
    bool masks = true;         ///< Allows obstacles of shapes that the sketch lacks.
    bool rotations = true;     ///< Also uses the sketch turned by quarters.
    bool reflections = true;   ///< Also uses it mirrored.
    bool uniform = false;      ///< Weighs all patterns alike, and not by how often the sketch has them.
    int clearance = 1;         ///< With masks: the cells kept between a path and an obstacle, 0 to 100.
    double min_length = 0;     ///< Drops paths of fewer cells.
    bool around = false;       ///< Drops all but the loops that go round an obstacle.
    double simplify = 0;       ///< Drops waypoints, as long as the path moves by no more than so many cells.
    int smooth = 0;            ///< Rounds of cutting corners, 0 to 6.
};

struct Path {
    bool closed = false;  ///< Then it returns to its first point, which it does not repeat.
    std::vector<Position> points;
};

struct Paths {
    std::string seed;
    int floor = 0;
    int width = 0;
    int height = 0;
    std::string cells;  ///< The floor that they lie on, as in `Floor`. Pictures show it.
    std::vector<Path> paths;
};

/// Gives at least one path, or throws `Error`: of the kind `unmet` if the map has no space for any.
Paths draw_paths(const Level& map, const Sketch& sketch, std::string_view seed, const PathOptions& options = {});

}  // namespace skulk
