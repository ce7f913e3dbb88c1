#pragma once

// Turns Tiled's XML form into its JSON form and back, so that only one of them needs a reader and a writer. In both
// directions, a layer's "data" is a text as in the XML, and never a list.

#include <string>
#include <string_view>

#include "json/json.hpp"

namespace skulk::formats {

/// Reads a map, or with `root` "tileset" a tileset, from its text in UTF-8. Throws `Error`, with the line, if that is
/// not well-formed or is some other XML.
Json json_from_tmx(std::string_view text, const std::string& name, std::string_view root = "map");

/// Writes a map that skulk has made.
std::string tmx_from_json(const Json& map);

}  // namespace skulk::formats
