// Every narrow place between two walls is first taken for a doorway. Those that part nothing, as between two pillars,
// or that cut off only a niche, are then floor again.

#include "building/given/rooms.hpp"

#include "level/bit_grid.hpp"
#include "level/terrain.hpp"

namespace skulk::building {
namespace {

constexpr int widest_gap = 3;
constexpr int smallest_room = 6;     // cells; anything less behind a gap is a niche
constexpr int least_open_edge = 12;  // cells along the void that make floor on the ground an outdoor one

class RoomCutter {
public:
    RoomCutter(const Level& map, std::vector<Cell> playable)
        : map_(map), cells_(std::move(playable)), floor_(map), found_{{}, RoomMap(map)} {
        std::sort(cells_.begin(), cells_.end());
        for (const Cell cell : cells_) {
            if (map.at(cell) != terrain::doorway || cell == map.start) floor_.set(cell);
        }
    }

    FoundRooms cut() && {
        const auto nowhere = [](Cell) { return 0; };
        find_gaps();
        label(nowhere);
        for (const std::vector<Cell>& gap : gaps_) {
            if (parts_rooms(gap)) continue;
            for (const Cell cell : gap) floor_.set(cell);
        }
        label(nowhere);
        if (found_.rooms[found_.map.at(map_.start)].is_outdoor) part_grounds();
        take_in_odd_doors();
        found_.map.spread_over_furniture(without_doors(), [](Cell) { return true; });
        for (FoundRoom& room : found_.rooms) room.cells.clear();
        for (int z = 0; z < count(map_.floors); ++z) {
            each_in(box_of(map_), [&](Point at) {
                if (const int room = found_.map.at(on_floor(at, z)); room != none)
                    found_.rooms[room].cells.push_back(at);
            });
        }
        found_.ways = found_.map.ways();
        return std::move(found_);
    }

private:
    [[nodiscard]] bool is_solid(Cell cell) const { return terrain::is_solid(map_.at(cell)); }

    [[nodiscard]] std::vector<Cell> without_doors() const {
        std::vector<Cell> cells;
        std::copy_if(cells_.begin(), cells_.end(), std::back_inserter(cells),
                     [&](Cell cell) { return floor_.test(cell); });
        return cells;
    }

    // The cells from one wall to the next, if they are few and the space beyond them is wider.
    [[nodiscard]] std::vector<Cell> gap_from(Cell first, Side along) const {
        const Cell before = beside(first, opposite(along));
        if (!is_solid(before) || map_.at(before) == terrain::outside) return {};
        std::vector<Cell> gap;
        Cell after = first;
        for (; !is_solid(after); after = beside(after, along)) {
            const auto is_next_to_cut = [&](Side side) {
                return terrain::walkable(map_.at(beside(after, side))) && !floor_.test(beside(after, side));
            };
            if (count(gap) == widest_gap || terrain::is_stairs(map_.at(after)) || after == map_.start ||
                any_of(compass, is_next_to_cut))
                return {};
            gap.push_back(after);
        }
        const auto widenings = [&](Side side) {
            return (is_solid(beside(before, side)) ? 0 : 1) + (is_solid(beside(after, side)) ? 0 : 1);
        };
        const int left = widenings(turned(along, 1));
        const int right = widenings(turned(along, 3));
        if (map_.at(after) == terrain::outside || left + right < 2) return {};
        std::erase_if(gap, [&](Cell cell) { return !floor_.test(cell); });
        return gap;
    }

    void find_gaps() {
        for (const Cell cell : cells_) {
            for (const Side along : {east, south}) {
                std::vector<Cell> gap =
                    !floor_.test(cell) ? std::vector<Cell>{} : gap_from(first_of_run(cell, along), along);
                for (const Cell each : gap) floor_.reset(each);
                if (!gap.empty()) gaps_.push_back(std::move(gap));
            }
        }
    }

    // Furniture may stand in a gap, beside the wall.
    [[nodiscard]] Cell first_of_run(Cell cell, Side along) const {
        const Cell before = beside(cell, opposite(along));
        return !is_solid(before) && !terrain::walkable(map_.at(before)) ? before : cell;
    }

    [[nodiscard]] bool parts_rooms(const std::vector<Cell>& gap) const {
        std::vector<int> rooms;
        for (const Cell cell : gap) {
            for (const Side side : compass) {
                const int room = found_.map.at(beside(cell, side));
                if (room != none && !holds(rooms, room)) rooms.push_back(room);
            }
        }
        return count(rooms) == 2 && !all_of(rooms, [&](int room) { return found_.rooms[room].is_outdoor; }) &&
               all_of(rooms, [&](int room) { return count(found_.rooms[room].cells) >= smallest_room; });
    }

    [[nodiscard]] bool lies_outdoors(const FoundRoom& room) const {
        const int storey = map_.floors[room.floor].storey;
        const auto cells_of = [&](char kind) {
            return count_if(room.cells, [&](Point at) { return map_.at(on_floor(at, room.floor)) == kind; });
        };
        const int at_void = count_if(room.cells, [&](Point at) {
            return any_of(compass, [&](Side side) {
                return map_.at(beside(on_floor(at, room.floor), side)) == terrain::outside;
            });
        });
        return storey >= 0 &&
               (cells_of(terrain::ground) > cells_of(terrain::floor) || (storey == 0 && at_void >= least_open_edge));
    }

    // Makes a room of each stretch of floor whose cells are all of one sort.
    template <class SortOf>
    void label(SortOf sort_of) {
        for (const Cell cell : cells_) found_.map.set(cell, none);
        found_.rooms.clear();
        for (const Cell first : cells_) {
            if (!floor_.test(first) || found_.map.at(first) != none) continue;
            FoundRoom room{first.floor, found_.map.fill(first, count(found_.rooms), [&](Cell cell) {
                               return floor_.test(cell) && sort_of(cell) == sort_of(first);
                           })};
            room.is_outdoor = lies_outdoors(room);
            found_.rooms.push_back(std::move(room));
        }
    }

    // The forecourt is all that lies on the start's side of the building.
    void part_grounds() {
        enum Sort : int { elsewhere, street, forecourt, garden };
        const Point start = point_of(map_.start);
        std::optional<Box> building;
        for (const FoundRoom& room : found_.rooms) {
            if (room.is_outdoor || room.floor != map_.start.floor) continue;
            for (const Point at : room.cells) building = box_around(building.value_or(box_of(at)), box_of(at));
        }
        const Box walls = grown(building.value_or(box_of(start)), 1);
        const auto side_of = [&](Point at) {
            return std::array{at.y >= walls.y + walls.height, at.y < walls.y, at.x < walls.x,
                              at.x >= walls.x + walls.width, true};
        };
        const int front = index_of(side_of(start), true);
        Area sorts(box_of(map_));
        for (const Point at : found_.rooms[found_.map.at(map_.start)].cells)
            sorts[at] = inside(at, {start.x - 2, start.y - 1, 5, 3}) ? street : side_of(at)[front] ? forecourt : garden;
        const auto sort_of = [&](Cell cell) { return cell.floor == map_.start.floor ? sorts[point_of(cell)] : 0; };
        label(sort_of);
        // A scrap of one part joins the part that it touches.
        for (const FoundRoom& room : found_.rooms) {
            const int own = sort_of(on_floor(room.cells[0], room.floor));
            if (own == elsewhere || count(room.cells) >= smallest_room || holds(room.cells, start)) continue;
            int other = own;
            for (const Point at : room.cells) {
                for (const Side side : compass)
                    other = sorts[at + offset(side)] != own && sorts[at + offset(side)] != elsewhere
                                ? sorts[at + offset(side)]
                                : other;
            }
            for (const Point at : room.cells) sorts[at] = static_cast<std::uint8_t>(other);
        }
        label(sort_of);
        for (FoundRoom& room : found_.rooms) {
            const int sort = sort_of(on_floor(room.cells[0], room.floor));
            room.is_outdoor = room.is_outdoor || sort != elsewhere;
            room.is_forecourt = sort == forecourt;
        }
    }

    // A door that leads nowhere, or to more than two rooms, becomes part of one.
    void take_in_odd_doors() {
        for (const Way& way : found_.map.ways()) {
            if (count(way.rooms) == 2 && way.rooms[0] != way.rooms[1]) continue;
            for (const Cell cell : way.between) found_.map.set(cell, way.rooms[0]);
        }
    }

    const Level& map_;
    std::vector<Cell> cells_;  // the playable ones, in reading order
    BitGrid floor_;            // those of them that are neither a door nor a gap
    std::vector<std::vector<Cell>> gaps_;
    FoundRooms found_;
};

}  // namespace

FoundRooms find_rooms(const Level& map, const std::vector<Cell>& playable) { return RoomCutter(map, playable).cut(); }

}  // namespace skulk::building
