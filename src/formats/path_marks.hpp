#pragma once

// What the JSON, the text and the pictures of paths share.

#include <string>
#include <vector>

#include "skulk/paths.hpp"

namespace skulk::formats {

/// The floor that the paths lie on, as a level whose start and goal are on no floor. Throws `Error` if its cells are
/// not terrain of its size, or if a path leaves it.
Level map_of(const Paths& paths);

/// A line that sums the paths up, as in "paths, seed 7: 3 closed and 1 open".
std::string headline(const Paths& paths);

/// The points to draw a path through. A closed path's first point comes again at the end.
std::vector<Position> polyline_of(const Path& path);

}  // namespace skulk::formats
