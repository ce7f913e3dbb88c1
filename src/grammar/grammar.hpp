#pragma once

// The grammar method (Martín Parra 2025). Its folders follow the thesis:
//   rules/    reads the start graph, and the rules that rewrite it;
//   graph/    grows the mission by matching and replacing;
//   site/     places a prefab for each room, and digs corridors and subways between them.

#include <memory>

#include "grammar/rules/grammar.hpp"
#include "interior/draft.hpp"

namespace skulk::grammar {

/// Grows a mission, and adds what that cost to `effort`. The rules and the options must outlive the draft.
std::unique_ptr<interior::Draft> draft(const GrammarRules& rules, Random random, const GenerateOptions& options,
                                       long long& effort);

}  // namespace skulk::grammar
