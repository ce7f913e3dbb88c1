#pragma once

#include "arena/solver/frontier.hpp"

namespace skulk::arena {

/// The way that led to a state, as a plan.
SearchResult retrace(int last, const std::vector<State>& states, const Arena& arena, const Lattice& lattice,
                     const Meters& meters);

}  // namespace skulk::arena
