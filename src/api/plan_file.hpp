#pragma once

// The map that a building's rule file names as its "plan".

#include <optional>
#include <string>
#include <vector>

#include "rules/source.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// Replaces the name of the file by the lines of a text map, so that the document stands alone, and adds the file to
/// the source's. Returns the plan's terrain, its start, and as its goal the place of the prize; or nothing if the rules
/// have no plan.
std::optional<Level> load_plan(rules::Source& source, std::vector<std::string>& warnings);

}  // namespace skulk
