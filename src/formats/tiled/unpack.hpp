#pragma once

// Parses XML and unpacks compressed data. In a build with SKULK_TMX off, both functions throw `Error`.

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "skulk/error.hpp"

namespace skulk::formats {

struct XmlElement {
    std::string name;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<XmlElement> children;
    std::string text;
    int line = 0;
};

/// Parses text in UTF-8, and opens no other file. Throws `Error`, with the line, if it is not well-formed, declares
/// entities or passes a limit.
XmlElement parse_xml(std::string_view text, const std::string& name);

/// Unpacks zlib or gzip data. Returns nothing if it is damaged, or if it does not give exactly `size` bytes; it never
/// unpacks more.
std::optional<std::string> unpacked(std::string_view packed, std::size_t size, const Place& place);

}  // namespace skulk::formats
