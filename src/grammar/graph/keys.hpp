#pragma once

// Pairs a finished graph's lock rooms with its key rooms.

#include "grammar/graph/room_graph.hpp"

namespace skulk::grammar {

/// Gives the doors of each lock room a key that the player can find before them, from the same rewrite if possible. The
/// keys that it adds are not consumed and each has its own name, so no order of play can waste one.
/// `locked_by` holds, for each passage, the room whose type gave it its lock, or `none`. Throws, blaming `place`, if
/// some room stays out of reach.
void give_keys(RoomGraph& graph, const std::vector<int>& locked_by, int start, const Place& place);

}  // namespace skulk::grammar
