#pragma once

// The cyclic method (Sedlák 2024). Its folders follow the thesis:
//   graph/    grows the mission on a grid graph, by extensions, forks and cycles;
//   layout/   ranks and compacts the grid into supertiles;
//   map/      builds each supertile into tiles, and those into cells.

#include <memory>

#include "cyclic/rule_keys.hpp"
#include "interior/draft.hpp"

namespace skulk::cyclic {

/// Grows a mission, and adds what that cost to `effort`. The rules and the options must outlive the draft.
std::unique_ptr<interior::Draft> draft(const CyclicRules& rules, Random random, const GenerateOptions& options,
                                       long long& effort);

}  // namespace skulk::cyclic
