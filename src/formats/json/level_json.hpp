#pragma once

#include "json/json.hpp"

namespace skulk::formats {

/// The level as JSON, without the rows of its floors.
Json json_without_rows(const Level& level);

}  // namespace skulk::formats
