#pragma once

// The map's property "skulk_record": checksums by which the reader tells what has been edited, and the order of the
// level's lists, which a map's layers do not keep.

#include <optional>
#include <string>
#include <vector>

#include "json/json.hpp"
#include "level/edits.hpp"

namespace skulk::formats {

constexpr std::string_view record_property = "skulk_record";

/// A level's record, as JSON.
std::string record_of(const Level& level);

/// What has changed since the record was made, or nothing if the level is just as it was. `record` may be null.
std::optional<Edits> edits_since(const Json* record, const Level& level);

/// The ids of one of the level's lists in their order. It is empty if they rise.
std::vector<int> order_in(const Json* record, std::string_view list);

}  // namespace skulk::formats
