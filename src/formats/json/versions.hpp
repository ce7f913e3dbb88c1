#pragma once

// The JSON formats and their versions. Each format counts its versions by itself. A document is written in the lowest
// version that holds it, so that an older skulk opens whatever uses nothing new.

#include <string_view>

#include "json/json.hpp"
#include "json/writer.hpp"
#include "level/version.hpp"
#include "skulk/paths.hpp"
#include "skulk/pins.hpp"

namespace skulk::formats {

struct JsonFormat {
    std::string_view name;  ///< The value of "format".
    std::string_view noun;  ///< What messages call such a document.
    int newest_version;     ///< The highest that this release reads and writes.
};

constexpr JsonFormat level_format{"skulk-level", "level", newest_level_version};
constexpr JsonFormat arena_format{"skulk-arena", "arena", 1};
constexpr JsonFormat paths_format{"skulk-paths", "set of paths", 1};
constexpr JsonFormat pins_format{"skulk-pins", "pin file", 1};

// The lowest version of its format that holds a document.
inline int version_for(const Level& level) { return version_of(level); }
inline int version_for(const Arena&) { return 1; }
inline int version_for(const Paths&) { return 1; }
inline int version_for(const PinFile&) { return 1; }

/// Writes the fields "format" and "version", with which every document begins.
void write_format(JsonWriter& json, const JsonFormat& format, int version);

/// Returns a document's version. Throws `Error` if it names another format, or a version newer than the newest.
int read_version(const Json& json, const JsonFormat& format);

}  // namespace skulk::formats
