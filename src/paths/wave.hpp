#pragma once

#include <optional>

#include "paths/constraints.hpp"

namespace skulk::paths {

/// Overlapping wave function collapse (Gumin 2016). Returns the cells that became path, or nothing if the repairs of
/// contradictions used up their budget. Throws if the sketch has no pattern for some place, which masks rule out.
std::optional<BitGrid> collapse(const Constraints& constraints, const Style& style, Random& random);

}  // namespace skulk::paths
