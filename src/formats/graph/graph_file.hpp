#pragma once

// Reads a file that holds one graph of a grammar, in JSON or in Graphviz's DOT. docs/grammars.md describes both.

#include <string>
#include <string_view>
#include <vector>

#include "json/json.hpp"

namespace skulk::formats {

constexpr int most_graph_megabytes = 4;

struct GraphFile {
    Json graph;  // As a rule file would hold it. Each value has the name of this file, and its line there.
    std::vector<std::string> warnings;
};

/// Tells the two forms apart by their content, and opens no file. Throws `Error` on what is wrong with the form;
/// whether the graph is a good one is left to the grammar's reader. `file` is the name that messages give.
GraphFile read_graph_file(std::string_view bytes, const std::string& file);

}  // namespace skulk::formats
