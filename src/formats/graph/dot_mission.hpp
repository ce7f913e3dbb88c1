#pragma once

// Takes a Graphviz graph for a mission: its nodes are rooms, its edges are passages, and their attributes are keys.

#include <string>

#include "formats/graph/dot_graph.hpp"
#include "formats/graph/graph_file.hpp"

namespace skulk::formats {

/// The graph as "rooms" and "passages". Throws `Error` on an attribute that is misspelled or in the wrong place, and
/// warns of one that neither skulk nor Graphviz knows.
GraphFile mission_in(const DotGraph& dot, const std::string& file);

}  // namespace skulk::formats
