#pragma once

// Finds the doors that cost nothing, since the room behind each gives its key back.

#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// Returns, for each link of a two-way puzzle, whether a search loses nothing by opening it as soon as it can, and by
/// trying no other move until then. A search that only looks for a win may do that with more links than one that looks
/// for softlocks too.
std::vector<bool> doors_to_open_at_once(const Puzzle& puzzle, bool seeks_only_a_win);

}  // namespace skulk::proof
