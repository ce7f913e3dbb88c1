#pragma once

// Reads a Tiled map, skulk's own or another's, from its JSON form. docs/maps.md says what becomes of what.

#include "formats/maps/legend.hpp"
#include "formats/maps/read_map.hpp"
#include "json/json.hpp"

namespace skulk::formats {

/// Whether a document is a map of Tiled's, and not a level or a rule file.
bool is_tiled_map(const Json& json);

/// Parses a text if it is such a map, and else returns nothing. Its lists of tiles become texts, as in the XML form,
/// which takes far less memory. Throws `Error` if it looks like a map and is not JSON.
std::optional<Json> parse_if_tiled(std::string_view text, const Place& place);

/// Throws `Error`, with the line and the object or tile at fault.
ReadMap read_tiled(const Json& map, const Legend& legend, const MapOptions& options);

}  // namespace skulk::formats
