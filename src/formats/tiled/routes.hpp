#pragma once

// Makes an observer's route follow what a designer has done to its object and to the line of its patrol.

#include <vector>

#include "formats/tiled/objects.hpp"

namespace skulk::formats {

/// `stored` is the route in the object's properties, which may be empty, and `line` is that of its patrol, if it has
/// one. A route whose line has kept its shape keeps its timing, and moves with the observer or else with the line. Any
/// other line is walked at the old pace, round if it is closed, and else there and back. Without a line, an observer
/// stands, and begins by looking toward `facing`.
std::vector<Keyframe> route_for(const TiledObject& observer, std::vector<Keyframe> stored,
                                const std::vector<Position>& line, double facing);

}  // namespace skulk::formats
