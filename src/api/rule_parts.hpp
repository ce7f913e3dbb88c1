#pragma once

// The parts of a rule file that are in another format, whose readers src/rules may not call.

#include <string>
#include <vector>

#include "json/json.hpp"
#include "skulk/arena.hpp"

namespace skulk {

/// Replaces the name of each sketch file in a merged document by its rows, so that the document stands alone.
/// Returns the readers' warnings.
std::vector<std::string> load_sketch_files(Json& document);

/// The value of "arena", which every evolved one starts from.
Arena read_first_arena(const Json& json);

}  // namespace skulk
