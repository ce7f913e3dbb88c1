#pragma once

// How many cells the tiles, doors and corridors of a level take: the rule key "map".

namespace skulk::rules {

/// A supertile is five tiles along a side, and a drawing has three marks to a tile.
constexpr int tiles_across = 5;
constexpr int marks_per_tile = 3;

struct Scale {
    int tile = 3;      // cells along the side of a tile
    int door = 1;      // cells across a door, widened already where centring needs it
    int corridor = 1;  // cells across a corridor of the grammar method
    [[nodiscard]] int supertile() const { return tile * tiles_across; }
};

}  // namespace skulk::rules
