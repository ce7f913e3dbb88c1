#pragma once

// Judges a building as an architect would, from the finished level alone and in the plainest way.

#include <string>
#include <vector>

#include "skulk/level.hpp"

namespace skulk::test {

int area_of(const Room& room);
int storey_of(const Level& level, const Room& room);

/// The rooms that a passage joins a room to. With `openly`, secret doors do not count.
std::vector<const Room*> neighbours_of(const Level& level, const Room& room, bool openly = false);

/// The doors between the rooms indoors and the open ground that can be reached from the start without going in.
int ways_into(const Level& level);

/// What no architect would draw, or an empty text.
std::string find_eyesore(const Level& level);

}  // namespace skulk::test
