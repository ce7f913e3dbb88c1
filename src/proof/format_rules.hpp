#pragma once

// Checks the rules of the level format (docs/formats.md) that need no search over orders of play.

#include "base/fail.hpp"
#include "level/bit_grid.hpp"
#include "skulk/level.hpp"

namespace skulk::proof {

/// Returns the first rule that the level's terrain, the places of its things, its names, its locks or its fittings
/// break, or nothing. The level must have passed `require_form`.
Fault find_broken_rule(const Level& level);

/// Returns the first fault in the names of keys and switches, or nothing. `find_broken_rule` includes this check.
Fault find_bad_name(const Level& level);

/// Returns the first prop that is out of place, else the first of the `playable` cells that is lit with no light near
/// it, or nothing. `find_broken_rule` includes this check.
Fault find_bad_fitting(const Level& level, const BitGrid& playable);

/// Returns the first place where the cells disagree with the room graph, or nothing. In version 1 they must make one
/// way between two rooms for each passage, and no other. In version 2 they must join exactly the rooms that a passage
/// joins, in any number of ways, and a passage's `doors` must lie on those. A level without rooms always passes.
Fault find_wrong_passage(const Level& level);

}  // namespace skulk::proof
