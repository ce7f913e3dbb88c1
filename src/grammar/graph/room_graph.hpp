#pragma once

// The grammar method's mission while it grows: a typed, directed graph with no geometry (Martín Parra 2025, 5.1).

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/rules/grammar.hpp"
#include "mission/namer.hpp"

namespace skulk::grammar {

struct RoomGraph : Graph {
    std::vector<int> made_by;  // for each room, the rewrite that gave it its type; 0 for the start graph
    mission::Namer keys;
};

/// The room and the passage that each one of a graph to find stands for.
struct Match {
    std::vector<int> rooms;
    std::vector<int> passages;
};

/// Draws evenly from all matches, or returns nothing if there is none or the `budget` of steps runs out. A room that
/// the replacement removes may have no other passages than those found.
std::optional<Match> draw_match(const RoomGraph& graph, const Graph& find, const Replacement& replacement,
                                const Grammar& grammar, Random& random, long long& budget);

using GraphReport = std::function<void(const RoomGraph&, std::string_view)>;

/// Runs the steps on the start graph. Throws if a rule finds no match, never ends or takes too long to match.
/// Adds what matching cost to `effort` either way.
RoomGraph derive(const GrammarRules& rules, Random& random, const GraphReport& report, long long& effort);

/// The graph's rooms, passages, locks and contents as they are written. `start` or `goal` is `none` if no room is one.
mission::Mission outline_of(const RoomGraph& graph, const Grammar& grammar);

/// The same, with all that the rooms' types stand for. Throws if there is not one start and one goal, or if a room
/// cannot be reached whatever keys the player has.
mission::Mission mission_of(RoomGraph graph, const GrammarRules& rules, Random& random);

}  // namespace skulk::grammar
