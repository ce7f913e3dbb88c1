// An opening is a group of a room's cells that touch one another, so a wide doorway is one way and not several.

#include "level/room_map.hpp"

#include <map>
#include <set>

#include "level/bit_grid.hpp"
#include "level/terrain.hpp"

namespace skulk {
namespace {

// The walkable cells that are one step from a cell, by stairs too.
std::vector<Cell> steps_from(Cell cell, const Level& level) {
    std::vector<Cell> steps;
    for (const Side side : compass) {
        if (terrain::walkable(level.at(beside(cell, side)))) steps.push_back(beside(cell, side));
    }
    if (level.at(cell) == terrain::stairs_up && level.at(beside(cell, up)) == terrain::stairs_down)
        steps.push_back(beside(cell, up));
    if (level.at(cell) == terrain::stairs_down && level.at(beside(cell, down)) == terrain::stairs_up)
        steps.push_back(beside(cell, down));
    return steps;
}

std::vector<std::vector<Cell>> touching_groups(std::set<Cell> cells) {
    std::vector<std::vector<Cell>> groups;
    while (!cells.empty()) {
        const Cell first = *cells.begin();
        std::vector<Cell>& group = groups.emplace_back();
        fill_from(point_of(first), [&](Point at) {
            if (cells.erase(on_floor(at, first.floor)) == 0) return false;
            group.push_back(on_floor(at, first.floor));
            return true;
        });
    }
    return groups;
}

Way way_through(Cell first, const RoomMap& rooms, const Level& level, BitGrid& seen) {
    Way way{{}, {first}};
    seen.set(first);
    std::map<int, std::set<Cell>> ends;
    for (int next = 0; next < count(way.between); ++next) {
        for (const Cell step : steps_from(way.between[next], level)) {
            if (rooms.at(step) != none) {
                ends[rooms.at(step)].insert(step);
            } else if (!seen.test(step)) {
                seen.set(step);
                way.between.push_back(step);
            }
        }
    }
    std::sort(way.between.begin(), way.between.end());
    for (const auto& [room, cells] : ends) {
        way.rooms.insert(way.rooms.end(), touching_groups(cells).size(), room);
        way.ends.insert(way.ends.end(), cells.begin(), cells.end());
    }
    return way;
}

}  // namespace

RoomMap::RoomMap(const Level& level) : level_(level), floors_(level.floors.size(), Grid<int>(box_of(level), none)) {}

bool RoomMap::is_furniture(Cell cell) const {
    return !terrain::walkable(level_.at(cell)) && !terrain::is_solid(level_.at(cell));
}

std::vector<Way> RoomMap::ways() const {
    std::vector<Way> ways;
    BitGrid seen(level_);
    std::map<std::pair<int, int>, std::set<Cell>> touching;  // for two rooms, the cells of the first
    for (int floor = 0; floor < count(floors_); ++floor) {
        each_in(box_of(level_), [&](Point point) {
            const Cell cell = on_floor(point, floor);
            if (!terrain::walkable(level_.at(cell)) || seen.test(cell)) return;
            if (at(cell) == none) {
                if (Way way = way_through(cell, *this, level_, seen); !way.rooms.empty())
                    ways.push_back(std::move(way));
                return;
            }
            for (const Cell step : steps_from(cell, level_)) {
                if (at(step) > at(cell)) touching[{at(cell), at(step)}].insert(cell);
            }
        });
    }
    for (const auto& [rooms, cells] : touching) {
        for (const std::vector<Cell>& group : touching_groups(cells)) {
            Way& way = ways.emplace_back(Way{{rooms.first, rooms.second}, {}, group});
            for (const Cell cell : group) {
                for (const Cell step : steps_from(cell, level_)) {
                    if (at(step) == rooms.second) way.ends.push_back(step);
                }
            }
        }
    }
    return ways;
}

}  // namespace skulk
