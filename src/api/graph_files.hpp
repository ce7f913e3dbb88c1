#pragma once

// The graphs of a grammar that its rule file names by their files.

#include <string>
#include <vector>

#include "rules/source.hpp"

namespace skulk {

/// Replaces the name of each graph file in a merged document by its graph, so that the document stands alone.
/// Adds the files to the source's, and returns the reader's warnings.
std::vector<std::string> load_graph_files(rules::Source& source);

}  // namespace skulk
