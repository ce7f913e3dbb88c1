#pragma once

// Sorts a Tiled map's layers into floors, and lays each floor's tiles over one another.

#include <vector>

#include "base/geometry.hpp"
#include "formats/tiled/tilesets.hpp"

namespace skulk::formats {

/// A layer of tiles or of objects, in whatever groups.
struct TiledLayer {
    const Json* json = nullptr;
    Position offset;  ///< Its own and its groups', in tiles.
};

struct TiledFloor {
    const Json* group = nullptr;     ///< Null if the map has just one floor, and no group for it.
    std::vector<TiledLayer> layers;  ///< From the bottom up.
};

/// The size of a map's tiles, in pixels.
Position tile_size_of(const Json& map);

/// A floor is a group at the top that is called "floor N" or has the property "storey". Throws `Error` if there are
/// several, and some other layer holds anything.
std::vector<TiledFloor> floors_of_map(const Json& map);

struct TiledTerrain {
    Level level;   ///< With its size, its floors' cells, and whatever things the legend makes of tiles.
    Point origin;  ///< The map's tile that is the level's first cell. It is 0, 0 unless an infinite map goes beyond.
};

/// Of the tiles on a cell, the topmost that is not decoration counts. Throws `Error` on a tile without a meaning.
TiledTerrain terrain_of_map(const Json& map, const std::vector<TiledFloor>& floors, const Tilesets& tilesets,
                            const Legend& legend);

}  // namespace skulk::formats
