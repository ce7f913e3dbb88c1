#pragma once

// Draws paths over a map in the style of a sketch, by the method of Scurti and Verbrugge, "Generating Paths with WFC"
// (2018): the work behind `skulk::draw_paths`.

#include <string_view>

#include "skulk/paths.hpp"

namespace skulk::paths {

/// Returns at least one path. Throws an input error if the map, the sketch or an option is bad, and `unmet`, with the
/// likely cause, if no attempt leaves a path.
Paths draw(const Level& map, const Sketch& sketch, std::string_view seed, const PathOptions& options);

}  // namespace skulk::paths
