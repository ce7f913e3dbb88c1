#pragma once

// Puts the game's own things on a furnished level's free floor. They change nothing else, and no proof relies on them.

#include "mission/mission.hpp"

namespace skulk::interior {

/// Whether a rule's things may go to a room.
bool spawns_in(const rules::SpawnRule& rule, const Room& room);

/// Replaces the level's spawns by those that the mission and the rules ask for. Throws `unmet` if the least of some
/// count finds no room, no floor or no entry of its table.
void place_spawns(Level& level, const mission::Mission& mission, const rules::RuleSet& rules, Random random);

/// Moves the spawns of one room to free floor there, after its inside has changed. Returns false if there is too
/// little.
bool move_spawns_in(Level& level, int room, Random& random);

}  // namespace skulk::interior
