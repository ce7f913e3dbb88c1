#pragma once

// Puts places and actions into words, for verdicts and walkthroughs.

#include <string>
#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// Returns ` in the study` for a cell in a room of that type, ` in "vault"` if the room has only a name, and otherwise
/// an empty string.
std::string room_around(const Level& level, Cell cell);

/// Returns ` between the hall and "vault"` for a lock whose passage joins rooms that have types or names, and otherwise
/// an empty string.
std::string rooms_beside(const Level& level, const Lock& lock);

/// Lists in quotes the names that a lock `needs`, or the switch of a toggle lock.
std::string needs_of(const Lock& lock);

/// Returns a line for each action, leaving out those that go through a door that is already open.
std::vector<std::string> describe_actions(const Level& level, const std::vector<Action>& actions);

/// Returns the lines of `describe_actions`, after one for the start and before one for the goal.
std::vector<std::string> walkthrough_of(const Level& level, const std::vector<Action>& actions);

}  // namespace skulk::proof
