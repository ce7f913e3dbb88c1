#pragma once

// The rules of the level format that need no search.

#include "base/fail.hpp"
#include "skulk/level.hpp"

namespace skulk::proof {

/// The first rule of the format that the level's terrain, things, names or locks break.
Fault find_broken_rule(const Level& level);

/// The same for the names of its keys and switches alone.
Fault find_bad_name(const Level& level);

/// The same for the rule that the cells make one way for each passage, and no other.
Fault find_wrong_passage(const Level& level);

}  // namespace skulk::proof
