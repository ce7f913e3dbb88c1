#pragma once

// Warnings about an arena that is valid, but probably not what its designer meant.

#include <string>
#include <vector>

#include "skulk/arena.hpp"

namespace skulk::arena {

/// A warning for each misspelt or misplaced key, skill that can never be used, and pickup outside the bounds.
std::vector<std::string> find_warnings(const Arena& arena);

}  // namespace skulk::arena
