#pragma once

// A Graphviz file as Graphviz itself understands it: nodes and edges, each with all the attributes that reach it.
// Nothing here knows of rooms.

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace skulk::formats {

constexpr int most_dot_nodes = 2000;
constexpr int most_dot_edges = 4000;
constexpr int most_dot_nesting = 64;           // Subgraphs within each other.
constexpr int most_spelled_out_megabytes = 8;  // With each default and each subgraph written out wherever it counts.

struct DotValue {
    std::string text;
    int line = 0;
};

/// Values by the names of their attributes. To Graphviz an empty value is the same as none, so there are no such.
using DotAttributes = std::map<std::string, DotValue, std::less<>>;

struct DotNode {
    std::string name;
    int line = 0;  // Where it is first named.
    DotAttributes attributes;
};

struct DotEdge {
    int tail = 0;  // An index into the nodes, as is `head`.
    int head = 0;
    int line = 0;
    DotAttributes attributes;
};

struct DotGraph {
    std::string name;
    int line = 0;
    bool is_directed = false;
    DotAttributes attributes;
    DotAttributes of_subgraphs;  // Those of all subgraphs together. They do not reach the nodes within.
    std::vector<DotNode> nodes;  // In the order of their first mention, as are the edges.
    std::vector<DotEdge> edges;
};

/// Parses decoded text that holds one graph. Throws `Error`, with the file and the line, on bad syntax or past a limit.
DotGraph parse_dot(std::string_view text, const std::string& file);

}  // namespace skulk::formats
