#pragma once

// The parts of a rule file that are in another format, whose readers src/rules may not call.

#include <string>
#include <vector>

#include "rules/source.hpp"
#include "skulk/arena.hpp"

namespace skulk {

/// Replaces the name of each sketch file in a merged document by its rows, so that the document stands alone.
/// Adds the files to the source's, and returns the readers' warnings.
std::vector<std::string> load_sketch_files(rules::Source& source);

/// Reads the rule key "arena": the arena that every evolved one starts from. Throws with the line of the rule file.
Arena read_first_arena(const Json& json);

}  // namespace skulk
