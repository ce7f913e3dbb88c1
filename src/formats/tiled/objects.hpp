#pragma once

// The objects of a Tiled map, with their places in the level's cells.

#include <string>
#include <vector>

#include "formats/tiled/layers.hpp"

namespace skulk::formats {

struct TiledObject {
    const Json* json = nullptr;
    int id = 0;  ///< Tiled's, which is higher for a copy than for its original.
    std::string name;
    std::string type;  ///< Its class in lower case, or its tile's, or what the legend makes of either or of its name.
    int floor = 0;
    Position centre;             ///< Whole numbers are the centres of cells. For a line, this is its first point.
    Box box;                     ///< The cells that it mostly covers; at least one.
    std::vector<Position> line;  ///< The points of a polyline, or of a polygon with its first again at the end.
    double rotation = 0;
    std::string tile;  ///< Where Tiled shows it, as in "12,5".

    [[nodiscard]] Cell cell() const;

    /// Names it for a message, as in `the object "key_3" (57) at 12,5 on floor 0`.
    [[nodiscard]] std::string describe() const;
};

/// All objects, in the order of their ids. Throws `Error` on one that is made from a template, which is in another
/// file.
std::vector<TiledObject> objects_of_map(const Json& map, const std::vector<TiledFloor>& floors, Point origin,
                                        const Tilesets& tilesets, const Legend& legend);

}  // namespace skulk::formats
