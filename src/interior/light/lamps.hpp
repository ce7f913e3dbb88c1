#pragma once

// Hangs lamps in a level's rooms and corridors, and works out which cells they light.

#include <vector>

#include "interior/furniture/furnisher.hpp"

namespace skulk::interior {

/// Sets the level's `lights` and each floor's `lit`. `furnished` has an entry for each room. Each room draws from a
/// stream of its own, made from `seed`.
void add_light(Level& level, const Decor& decor, const std::vector<FurnishedRoom>& furnished, std::uint64_t seed);

}  // namespace skulk::interior
