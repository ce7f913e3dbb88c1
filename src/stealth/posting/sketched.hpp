#pragma once

#include <optional>

#include "paths/style.hpp"
#include "stealth/posting/zone.hpp"

namespace skulk::stealth {

/// Hands out a station's paths in the style of a sketch, each to one guard, and draws more when they run out.
/// Returns nothing if the station has no space for any. Of those left, one near to `near` is taken.
std::optional<Walk> take_sketched_walk(Zone& zone, const Occupancy& occupancy, const paths::Style& style,
                                       std::optional<Point> near, Random& random);

}  // namespace skulk::stealth
