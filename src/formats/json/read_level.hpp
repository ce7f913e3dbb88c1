#pragma once

// Reads a level from JSON that has been parsed, or put together from another format.

#include "json/json.hpp"
#include "skulk/level.hpp"

namespace skulk::formats {

/// Throws `Error` as `read_level` does.
Level level_from_json(const Json& json);

}  // namespace skulk::formats
