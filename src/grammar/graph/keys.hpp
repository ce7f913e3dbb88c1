#pragma once

#include "grammar/graph/room_graph.hpp"

namespace skulk::grammar {

/// Walks the graph as a player would, and gives each lock room a key that was found before it: that of the same
/// rewrite, if it can. The keys are kept and each has its own name, so no order of play can waste one.
/// `barred_by` has the room that gave each passage its lock. Throws if some room stays out of reach.
void give_keys(RoomGraph& graph, const std::vector<int>& barred_by, int start, const Place& place);

}  // namespace skulk::grammar
