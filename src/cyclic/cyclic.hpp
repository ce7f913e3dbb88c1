#pragma once

// The cyclic method, from Filip Sedlák, "Procedural generation of levels for a realtime stealth game" (2024).
// rule_keys.hpp and size.hpp read and check its rule file. Then each folder is one of the thesis's three parts:
//
//   graph/    The Graph Generator (2.3.2, 3.2) grows the mission by extensions, forks and cycles.
//             Read grid_graph, rewrites, pattern_instance, choose and grow, in that order.
//   layout/   The Graph Drawer (2.3.1) ranks the rooms' coordinates and compacts them onto a grid of supertiles.
//             Read layout, compact and spacing.
//   map/      The Map Builder (2.3.3) divides each supertile into tiles, and those into cells.
//             Read map, supertiles, tiles, shapes and subtiles.

#include <memory>

#include "cyclic/rule_keys.hpp"
#include "interior/draft.hpp"

namespace skulk::cyclic {

/// Grows a mission and returns it as a draft that can be built into a map. Throws if a step finds no place.
/// The draft adds an estimate of its work to `effort`. The rules, the options and `effort` must outlive it.
std::unique_ptr<interior::Draft> draft(const CyclicRules& rules, Random random, const GenerateOptions& options,
                                       long long& effort);

}  // namespace skulk::cyclic
