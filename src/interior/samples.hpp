#pragma once

// A level that shows room types side by side, for a designer who is writing one.

#include <vector>

#include "interior/furnish.hpp"

namespace skulk::interior {

/// Builds a room of each style in rows along corridors: one of middle size, or else its smallest, middle and largest.
Level sample_rooms(const std::vector<const RoomStyle*>& styles, bool in_three_sizes, const rules::RuleSet& rules,
                   const Decor& decor, Random& random);

}  // namespace skulk::interior
