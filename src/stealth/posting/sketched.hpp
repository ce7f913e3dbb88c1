#pragma once

// Walks for guards in the style of a designer's sketch.

#include <functional>
#include <optional>

#include "paths/style.hpp"
#include "stealth/posting/zone.hpp"

namespace skulk::stealth {

/// Removes one of the zone's sketched walks and returns it, drawing more on the open cells if none is left. It prefers
/// a walk that is long and passes close to `near`. Returns nothing if the zone has no space for any.
std::optional<Walk> take_sketched_walk(Zone& zone, const std::function<bool(Cell)>& is_open, const paths::Style& style,
                                       std::optional<Point> near, Random& random);

}  // namespace skulk::stealth
