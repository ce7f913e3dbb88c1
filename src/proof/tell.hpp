#pragma once

// Places and actions in words.

#include <string>
#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

// Where rooms have names, those tell a designer more than cells do. Otherwise these are empty.
std::string room_around(const Level& level, Cell cell);
std::string rooms_beside(const Level& level, const Lock& lock);

/// The keys and switches that it takes, in quotes.
std::string needs_of(const Lock& lock);

/// Going again through a lock that is already open is left out.
std::vector<std::string> tell_each(const Level& level, const std::vector<Action>& actions);

/// The same, from the start to the goal.
std::vector<std::string> walkthrough_of(const Level& level, const std::vector<Action>& actions);

}  // namespace skulk::proof
