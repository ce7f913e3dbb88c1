#pragma once

// What the text, the pictures and the page of an arena share.

#include <string>

#include "arena/validity.hpp"

namespace skulk::formats {

/// "arena, seed 7: 4 enemies, 3 obstacles and a run of 10.2 s".
std::string headline(const Arena& arena);

/// All that an enemy sees at the start, as a polygon that begins where it stands.
Polygon view_of(const Arena& arena, const Enemy& enemy);

/// Where the player stands for each of a run's takedowns.
std::vector<Position> takedown_places(const ArenaRun& run);

}  // namespace skulk::formats
