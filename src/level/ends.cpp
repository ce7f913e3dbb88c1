// Both searches take no notice of locks.

#include "level/ends.hpp"

#include "base/lists.hpp"
#include "level/bit_grid.hpp"
#include "level/flood.hpp"

namespace skulk {

std::optional<Cell> cell_of_widest_floor(const Level& level) {
    Flood flood(level);
    BitGrid left = BitGrid::walkable(level);
    std::optional<Cell> best;
    int most = 0;
    for (int floor = 0; floor < count(level.floors); ++floor) {
        each_in(box_of(level), [&](Point at) {
            if (!left.test(on_floor(at, floor))) return;
            flood.fill(on_floor(at, floor));
            for (const Cell cell : flood.reached()) left.reset(cell);
            if (count(flood.reached()) > most) best = on_floor(at, floor);
            most = std::max(most, count(flood.reached()));
        });
    }
    return best;
}

std::optional<Cell> farthest_free_cell(const Level& level, Cell from) {
    BitGrid taken(level);
    taken.set(from);
    for (const Item& item : level.items) taken.set(item.at);
    for (const Hazard& hazard : level.hazards) taken.set(hazard.at);
    for (const Lock& lock : level.locks) {
        for (const Cell cell : lock.cells) taken.set(cell);
    }
    Flood flood(level);
    flood.fill(from);
    const auto found = std::find_if(flood.reached().rbegin(), flood.reached().rend(),
                                    [&](Cell cell) { return terrain::is_bare(level.at(cell)) && !taken.test(cell); });
    return found == flood.reached().rend() ? std::nullopt : std::optional(*found);
}

}  // namespace skulk
