#pragma once

// What the text, the pictures and the page of an arena share.

#include <string>

#include "arena/validity.hpp"

namespace skulk::formats {

/// A line that sums an arena up, as in "arena, seed 7: 4 enemies, 3 obstacles and a run of 10.2 s".
std::string headline(const Arena& arena);

/// The area that an enemy sees at second 0, as a polygon whose first corner is where it stands.
Polygon view_of(const Arena& arena, const Enemy& enemy);

/// Where the player stands for each of a run's takedowns.
std::vector<Position> takedown_places(const ArenaRun& run);

}  // namespace skulk::formats
