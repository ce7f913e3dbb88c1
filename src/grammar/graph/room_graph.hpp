#pragma once

// The grammar method's mission while it grows: a typed, directed graph with no geometry (Martín Parra 2025, 5.1). This
// header also declares the stages that match in it, grow it and turn it into a `Mission`.

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/rules/grammar.hpp"
#include "mission/namer.hpp"

namespace skulk::grammar {

struct RoomGraph : Graph {
    std::vector<int> made_by;  // For each room, the number of the rewrite that gave it its type; 0 for the start graph.
    mission::Namer keys;       // Hands out the names of keys and switches.
};

/// For each room and passage of a graph to find, its index in the room graph.
struct Match {
    std::vector<int> rooms;
    std::vector<int> passages;
};

/// Picks one of all the matches of `find`, each with the same chance. A room that the replacement removes matches only
/// if all its passages are found ones. The steps of the search are taken off `budget`. Returns nothing if there is no
/// match or the budget runs out.
std::optional<Match> pick_match(const RoomGraph& graph, const Graph& find, const Replacement& replacement,
                                const Grammar& grammar, Random& random, long long& budget);

/// Called for the start graph and after each rewrite, with a sentence on what was done.
using GraphReport = std::function<void(const RoomGraph&, std::string_view)>;

/// Runs the steps on the start graph. Throws if a required step finds no match, a step never ends, matching takes too
/// long or the graph grows too large. Adds the cost of matching to `effort` even then.
RoomGraph derive(const GrammarRules& rules, Random& random, const GraphReport& report, long long& effort);

/// Converts a graph that may be unfinished, without checking it. The result has no dangers, and its lock rooms have not
/// been given keys. Its `start` or `goal` is `none` if no room has that type.
mission::Mission bare_mission_of(const RoomGraph& graph, const Grammar& grammar);

/// Converts a finished graph, with its dangers and with all that its rooms' types stand for. Throws unless there is one
/// start and one goal, every room can be reached, and some room holds each key and switch that is needed.
mission::Mission mission_of(RoomGraph graph, const GrammarRules& rules, Random& random);

}  // namespace skulk::grammar
