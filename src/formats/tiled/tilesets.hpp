#pragma once

// What the tiles of a Tiled map are: by the legend, or else by their class, or else by their properties.

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "formats/maps/legend.hpp"
#include "json/json.hpp"

namespace skulk::formats {

class Tilesets {
public:
    /// Reads the map's tilesets, and the files that hold any of them. Throws `Error` if one is malformed or passes a
    /// limit. A file that is missing only leaves its tiles without a class, since the legend may be enough.
    Tilesets(const Json& map, const Legend& legend, const MapOptions& options);

    /// The terrain or mark of a tile, or nothing if it has no meaning of its own.
    [[nodiscard]] std::optional<char> meaning_of(std::uint32_t tile) const;

    /// A tile's class, or an empty text.
    [[nodiscard]] std::string class_of_tile(std::uint32_t tile) const;

    /// Names a tile for a message, and says if its tileset's file is missing.
    [[nodiscard]] std::string describe(std::uint32_t tile) const;

private:
    struct Tile {
        std::string type;
        std::optional<char> terrain;  // by its properties
    };

    struct Tileset {
        std::string name;
        std::string missing_file;
    };

    void add(const Json& tileset, std::uint32_t first);
    [[nodiscard]] std::string name_in_editor(std::uint32_t tile) const;

    const Legend& legend_;
    std::map<std::uint32_t, Tileset> tilesets_;  // by the number of their first tile
    std::map<std::uint32_t, Tile> tiles_;
};

}  // namespace skulk::formats
