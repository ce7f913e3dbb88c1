#pragma once

#include <vector>

#include "interior/prefab.hpp"

namespace skulk::grammar {

struct Assignment {
    std::vector<int> exits;  // one for each target
    long long cost = 0;
};

/// Gives each target one of the exits, which are clockwise and no fewer, so that the ways to them are short and
/// keep their order round the room. Targets and exits are in cells from the corner of a prefab of this size.
Assignment assign_exits(const std::vector<interior::Exit>& exits, Point size, const std::vector<Point>& targets);

}  // namespace skulk::grammar
