#pragma once

#include <string>
#include <vector>

#include "base/json.hpp"

namespace skulk::rules {

/// Replaces the name of each sketch file in a merged document by its rows, so that the document stands alone.
/// Returns the readers' warnings.
std::vector<std::string> load_sketch_files(Json& document);

}  // namespace skulk::rules
