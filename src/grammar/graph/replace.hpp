#pragma once

// Rewrites a room graph where a rule has matched (Martín Parra 2025, 5.1.5).

#include "grammar/graph/room_graph.hpp"

namespace skulk::grammar {

/// Puts a replacement in the place of a match. Its new rooms are named by `room_names`. Its keys and switches get fresh
/// names too, but for those that the rule file shares under "keys". `rewrite` numbers this call, from 1.
void replace(RoomGraph& graph, const Match& match, const Replacement& replacement, int rewrite,
             mission::Namer& room_names, const GrammarRules& rules);

/// Calls `visit` on each name of a key or a switch that a graph holds or needs.
template <class Graph, class Visit>
void each_name_in(Graph& graph, Visit visit) {
    const auto offer = [&](auto& name) {
        if (!name.empty()) visit(name);
    };
    for (auto& room : graph.rooms) {
        for (auto& item : room.items) offer(item.name);
        for (auto& danger : room.dangers) offer(danger.disabled_by);
    }
    for (auto& passage : graph.passages) {
        if (!passage.lock) continue;
        for (auto& name : passage.lock->needs) offer(name);
        offer(passage.lock->switch_name);
    }
}

}  // namespace skulk::grammar
