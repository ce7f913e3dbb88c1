#pragma once

// Which version of the format a level is of. It decides how the level is written, and by which rules it is judged.

#include "skulk/level.hpp"

namespace skulk {

constexpr int newest_level_version = 2;

/// The lowest version that holds all of a level's fields and terrain, but not below its own `version`.
int version_of(const Level& level);

}  // namespace skulk
