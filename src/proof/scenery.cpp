// Splits the walkable cells into connected areas, with no regard for locks, and keeps those that hold a cell of a room.

#include "proof/scenery.hpp"

#include "level/rooms.hpp"
#include "level/version.hpp"
#include "proof/regions.hpp"

namespace skulk::proof {
namespace {

// Returns the cells that keep their area from being scenery.
BitGrid cells_in_use(const Level& level) {
    BitGrid cells(level);
    for (const Room& room : level.rooms) set_room(cells, room);
    cells.set(level.start);
    cells.set(level.goal);
    for (const Item& item : level.items) cells.set(item.at);
    for (const Lock& lock : level.locks) cells.set(lock.from);
    return cells;
}

// Whether a grid has any of the `length` cells from `first` eastward.
bool has_any(const BitGrid& grid, Cell first, int length) {
    for (int x = 0; x < length; x += word_bits) {
        if ((grid.word_from(first + Point{x, 0}) & low_bits(length - x)) != 0) return true;
    }
    return false;
}

}  // namespace

BitGrid playable_cells(const Level& level) {
    BitGrid walkable = BitGrid::walkable(level);
    if (level.rooms.empty() || version_of(level) == 1) return walkable;
    const Regions areas(walkable, level);
    if (areas.size() == 1) return walkable;

    const BitGrid in_use = cells_in_use(level);
    std::vector<bool> is_kept(areas.size());
    areas.each_run([&](Cell first, int length, int area) {
        if (!is_kept[area] && has_any(in_use, first, length)) is_kept[area] = true;
    });
    BitGrid playable(level);
    areas.each_run([&](Cell first, int length, int area) {
        if (is_kept[area]) set_box(playable, {first.x, first.y, length, 1}, first.floor);
    });
    return playable;
}

void set_box(BitGrid& grid, const Box& box, int floor) {
    const Box within = overlap(box, {0, 0, grid.width(), grid.height()});
    for (int y = within.y; y < within.y + within.height; ++y) {
        for (int x = 0; x < within.width; x += word_bits)
            grid.set_from({within.x + x, y, floor}, low_bits(within.width - x));
    }
}

void set_room(BitGrid& grid, const Room& room) {
    for (const Box& part : parts_of(room)) set_box(grid, part, room.floor);
}

}  // namespace skulk::proof
