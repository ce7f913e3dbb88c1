#pragma once

// A level's fields as a tree, for the formats that copy them into their own objects.

#include "json/json.hpp"

namespace skulk::formats {

/// The level's JSON, in which the "rows" of every floor, and its "lit" if it has any, are empty lists.
Json json_without_rows(const Level& level);

}  // namespace skulk::formats
