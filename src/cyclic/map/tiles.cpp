// The Map Builder's second resolution. Takes a designer's drawing or paints a shape, and then makes it ready for the
// supertile's doors and stairs.

#include "cyclic/map/shapes.hpp"
#include "level/terrain.hpp"

namespace skulk::cyclic {
namespace {

using interior::bit;
using interior::marks_across;

// Picks at random among the turns of a drawing that have all the exits, and makes each clump of "?" cover or floor.
Tiles fit_drawing(const interior::RoomLayout& layout, interior::Exits exits, Random& random) {
    const auto fits = [&](const interior::Drawing& drawing) {
        return (exits & interior::all_sides & ~drawing.exits) == 0;
    };
    int skip = random.below(count_if(layout.drawings, fits));
    Tiles tiles = *std::find_if(layout.drawings.begin(), layout.drawings.end(),
                                [&](const interior::Drawing& drawing) { return fits(drawing) && skip-- == 0; });
    for (int y = 1; y < interior::last_mark; ++y) {
        for (int x = 1; x < interior::last_mark; ++x) {
            if (tiles[{x, y}] == interior::mark::maybe_cover)
                interior::settle_clump(tiles, {x, y}, random.coin() ? terrain::cover : terrain::floor);
        }
    }
    return tiles;
}

// The floor of a supertile that stairs only pass through: a strip that joins the two places for stairs.
Tiles empty_shaft() {
    Tiles tiles;
    for (auto& row : tiles.marks) row.fill(terrain::outside);
    fill_band(tiles, west, interior::stairs_depth, interior::last_mark - interior::stairs_depth, 1, terrain::floor);
    return tiles;
}

// Puts a wall wherever the outside touches the inside, even by a corner.
void add_outer_walls(Tiles& tiles) {
    // Each row is a bit mask. `near[y + 1]` has the inner marks of row y, widened by one to the left and right, and the
    // spare row at each end saves checking bounds.
    std::array<unsigned, marks_across + 2> near{};
    std::array<unsigned, marks_across> outside{};
    for (int y = 0; y < marks_across; ++y) {
        unsigned inner = 0;
        for (int x = 0; x < marks_across; ++x) {
            outside[y] |= (tiles.marks[y][x] == terrain::outside ? 1U : 0U) << x;
            inner |= (tiles.marks[y][x] != terrain::wall ? 1U : 0U) << x;
        }
        inner &= ~outside[y];
        near[y + 1] = inner | inner << 1U | inner >> 1U;
    }
    for (int y = 0; y < marks_across; ++y) {
        // `walls &= walls - 1` clears the lowest set bit, so this visits each set bit once.
        for (unsigned walls = outside[y] & (near[y] | near[y + 1] | near[y + 2]); walls != 0; walls &= walls - 1) {
            tiles.marks[y][std::countr_zero(walls)] = terrain::wall;
        }
    }
}

}  // namespace

Tiles lay_tiles(const Supertile& supertile, const CyclicRules& rules, Random& random) {
    if (supertile.layout == none) {
        Tiles tiles = empty_shaft();
        add_outer_walls(tiles);
        return tiles;
    }
    const interior::RoomLayout& layout = rules.layouts[supertile.layout];
    Tiles tiles = layout.drawings.empty() ? paint_shape(layout, supertile.exits, random)
                                          : fit_drawing(layout, supertile.exits, random);
    // Each exit gets a piece of wall to be cut through later. An opening that is wider than the middle mark also needs
    // floor behind the marks on either side.
    const int tile = rules.scale.tile;
    const bool wider_than_a_mark =
        supertile.room == none || rules.scale.door > tile - 2 * (tile / rules::marks_per_tile);
    for (const Side side : compass) {
        if ((supertile.exits & bit(side)) == 0) continue;
        fill_band(tiles, side, 0, 0, 2, terrain::wall);
        if (wider_than_a_mark) fill_band(tiles, side, 1, 1, 1, terrain::floor);
    }
    for (const Side way : {up, down}) {
        if ((supertile.exits & bit(way)) == 0) continue;
        const Side side = shaft_side(supertile.at.floor, way);
        interior::wall_in_shaft(tiles, side);
        fill_band(tiles, side, interior::stairs_depth, interior::stairs_depth, 1, terrain::floor);
    }
    add_outer_walls(tiles);
    return tiles;
}

}  // namespace skulk::cyclic
