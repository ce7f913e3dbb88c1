#pragma once

// The whole of evolution: from a rule set and a seed to finished arenas.

#include <string_view>
#include <vector>

#include "arena/evolution/rule_keys.hpp"
#include "skulk/evolve.hpp"

namespace skulk::arena {

/// Breeds `options.count` arenas, each with its run, its metrics and the record of where it came from. Throws `Error`
/// of the kind `unmet` if too many attempts in a row add none.
std::vector<Arena> breed_arenas(const ArenaRules& rules, std::string_view seed, const EvolveOptions& options);

}  // namespace skulk::arena
