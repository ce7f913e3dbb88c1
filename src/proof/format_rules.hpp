#pragma once

// Checks the rules of the level format (docs/formats.md) that need no search over orders of play.

#include "base/fail.hpp"
#include "skulk/level.hpp"

namespace skulk::proof {

/// Returns the first rule that the level's terrain, the places of its things, its names or its locks break, or nothing.
/// The level must have passed `require_form`.
Fault find_broken_rule(const Level& level);

/// Returns the first fault in the names of keys and switches, or nothing. `find_broken_rule` includes this check.
Fault find_bad_name(const Level& level);

/// Returns the first place where the cells disagree with the room graph, or nothing. They must make one way between two
/// rooms for each passage, and no other. A level without rooms always passes.
Fault find_wrong_passage(const Level& level);

}  // namespace skulk::proof
