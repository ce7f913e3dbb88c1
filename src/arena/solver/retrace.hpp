#pragma once

// Turns the chain of states that a search found into a plan.

#include "arena/solver/frontier.hpp"

namespace skulk::arena {

/// The plan that leads to the state at index `last`, with its time and its counts of takedowns, pickups and cones.
SearchResult retrace(int last, const std::vector<State>& states, const Arena& arena, const Lattice& lattice,
                     const Meters& meters);

}  // namespace skulk::arena
