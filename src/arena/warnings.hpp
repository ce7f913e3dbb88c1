#pragma once

#include <string>
#include <vector>

#include "skulk/arena.hpp"

namespace skulk::arena {

/// A warning for each thing that an arena holds to no effect, and that its designer probably meant otherwise.
std::vector<std::string> find_warnings(const Arena& arena);

}  // namespace skulk::arena
