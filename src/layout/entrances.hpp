#pragma once

#include <vector>

#include "rules/prefab.hpp"

namespace skulk::layout {

struct Assignment {
    std::vector<int> entrances;  // one for each target
    long long cost = 0;
};

/// Gives each target one of the entrances, which are clockwise and no fewer, so that the ways to them are short and
/// keep their order round the room. Targets and entrances are in cells from the corner of a prefab of this size.
Assignment assign_entrances(const std::vector<rules::Entrance>& entrances, Point size,
                            const std::vector<Point>& targets);

}  // namespace skulk::layout
