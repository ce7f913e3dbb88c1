#pragma once

// Overlapping wave function collapse (Gumin 2016), with local repair of contradictions.

#include <optional>

#include "paths/constraints.hpp"

namespace skulk::paths {

/// Fills the map with the style's patterns, and returns the cells that became path, or nothing if the repairs of
/// contradictions use up their budget. Throws `unmet` if the sketch has no pattern for some place, which masks rule
/// out.
std::optional<BitGrid> collapse(const Constraints& constraints, const Style& style, Random& random);

}  // namespace skulk::paths
