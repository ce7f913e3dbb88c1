#pragma once

// The grammar method, from Ethan Martín Parra, "Adaptation of Cyclic Level Generation to 3D Environments" (2025).
// Its folders follow the thesis:
//
//   rules/    The start graph and the rules that rewrite it, read from JSON (5.1.3, 5.1.4).
//             Read grammar, graph and check, in that order.
//   graph/    Graph generation (5.1.2, 5.1.5) grows the mission by matching and replacing.
//             Read room_graph, match, replace, derive, room_types and keys.
//   site/     Level generation (5.2) places a prefab for each room, and digs corridors and subways between them.
//             Read site_plan, prefabs, untangle, pack, exits, dig, pathfinder and cells.

#include <memory>

#include "grammar/rules/grammar.hpp"
#include "interior/draft.hpp"

namespace skulk::grammar {

/// Grows a mission and returns it as a draft that can be built into a map. Throws if the steps fail or their graph
/// cannot be played.
/// The draft adds an estimate of its work to `effort`. The rules, the options and `effort` must outlive it.
std::unique_ptr<interior::Draft> draft(const GrammarRules& rules, Random random, const GenerateOptions& options,
                                       long long& effort);

}  // namespace skulk::grammar
