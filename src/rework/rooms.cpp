// Only rooms whose own terrain has changed are looked at again, since a drawing may have inner walls and doors.

#include "level/rooms.hpp"

#include "level/parts.hpp"
#include "level/terrain.hpp"
#include "rework/rework.hpp"

namespace skulk::rework {
namespace {

class RoomFinder {
public:
    RoomFinder(Level& level, const Edits& edits) : level_(level), edits_(edits), map_(level) {}

    RoomMap find() && {
        for (const Room& room : level_.rooms) next_id_ = std::max(next_id_, room.id + 1);
        const bool is_building =
            2 * count_if(level_.rooms, [](const Room& room) { return !room.parts.empty(); }) > count(level_.rooms);
        settle_overlaps();
        std::erase_if(level_.rooms, [&](const Room& room) {
            return !any_of(cells_of(room), [&](Cell cell) { return is_floor_of(room, cell); });
        });
        for (int index = 0; index < count(level_.rooms); ++index) {
            for (const Cell cell : cells_of(level_.rooms[index])) map_.set(cell, index);
        }
        for (int index = count(level_.rooms) - 1; index >= 0; --index) {
            if (edits_.rooms.contains(level_.rooms[index].id)) divide(index);
        }
        // In a building only doorways lie between the rooms, so any wider floor is a new room.
        for (const Way& way : is_building ? map_.ways() : std::vector<Way>{}) add_rooms_in(way, true);
        for (const Way& way : map_.ways()) {
            if (count(way.rooms) > 2) add_rooms_in(way, false);
        }
        return std::move(map_);
    }

private:
    static std::vector<Cell> cells_of(const Room& room) {
        std::vector<Cell> cells;
        for (const Box& part : parts_of(room))
            each_in(part, [&](Point at) { cells.push_back(on_floor(at, room.floor)); });
        return cells;
    }

    // A designer draws a room with its walls, which its neighbours have too, and may draw it within another, as a shed
    // in the garden. The walls then belong to no room, and the floor to the smaller.
    void settle_overlaps() {
        std::vector<int> order = numbers_below(count(level_.rooms));
        const auto area_of = [&](int index) {
            return 1LL * level_.rooms[index].box.width * level_.rooms[index].box.height;
        };
        std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return area_of(a) < area_of(b); });
        RoomMap owners(level_);
        std::set<int> overlapping;
        for (const int index : order) {
            for (const Cell cell : cells_of(level_.rooms[index])) {
                if (owners.at(cell) != none) overlapping.insert({index, owners.at(cell)});
                if (owners.at(cell) == none) owners.set(cell, index);
            }
        }
        for (auto index = overlapping.rbegin(); index != overlapping.rend(); ++index) {
            std::set<Cell> own;
            for (const Cell cell : cells_of(level_.rooms[*index])) {
                if (owners.at(cell) == *index && !terrain::is_solid(level_.at(cell)) &&
                    level_.at(cell) != terrain::doorway)
                    own.insert(cell);
            }
            std::vector<Point> cells;
            std::transform(own.begin(), own.end(), std::back_inserter(cells), point_of);
            if (cells.empty()) {
                level_.rooms.erase(level_.rooms.begin() + *index);
            } else {
                shape(level_.rooms[*index], cells);
            }
        }
    }

    // A room with parts ends at its doors, and one without has them in its box.
    [[nodiscard]] bool is_floor_of(const Room& room, Cell cell) const {
        return terrain::walkable(level_.at(cell)) && (room.parts.empty() || level_.at(cell) != terrain::doorway);
    }

    [[nodiscard]] bool has_ground(const std::vector<Point>& cells, int floor) const {
        return any_of(cells, [&](Point at) { return level_.at(on_floor(at, floor)) == terrain::ground; });
    }

    void shape(Room& room, const std::vector<Point>& cells) const {
        room.parts = parts_covering(cells);
        room.box = box_with_walls(room.parts, level_);
    }

    Room& add_room(int floor, const std::vector<Point>& cells) {
        Room& room = level_.rooms.emplace_back();
        room.id = next_id_++;
        room.floor = floor;
        room.outdoor = has_ground(cells, floor);
        shape(room, cells);
        for (const Point at : cells) map_.set(on_floor(at, floor), count(level_.rooms) - 1);
        return room;
    }

    // The pieces of a room's floor that can be walked between, each with its furniture.
    std::vector<std::vector<Point>> pieces_of(const Room& room, const std::vector<Cell>& cells) {
        Area own(room.box);
        for (const Cell cell : cells) {
            own[point_of(cell)] = 1;
            map_.set(cell, none);
        }
        const auto is_own = [&](Cell cell) { return inside(point_of(cell), room.box) && own[point_of(cell)] != 0; };
        int pieces = 0;
        std::vector<Cell> floor;
        for (const Cell cell : cells) {
            if (!is_floor_of(room, cell)) continue;
            floor.push_back(cell);
            pieces +=
                map_.fill(cell, pieces, [&](Cell each) { return is_own(each) && is_floor_of(room, each); }).empty() ? 0
                                                                                                                    : 1;
        }
        map_.spread_over_furniture(floor, is_own);
        std::vector<std::vector<Point>> found(pieces);
        for (const Cell cell : cells) {
            if (map_.at(cell) != none) found[map_.at(cell)].push_back(point_of(cell));
            map_.set(cell, none);
        }
        return found;
    }

    // The largest piece stays the room that it was, and the others are of its type and zone.
    void divide(int index) {
        const Room before = level_.rooms[index];
        const std::vector<Cell> cells = cells_of(before);
        const std::vector<std::vector<Point>> pieces = pieces_of(before, cells);
        const int largest = index_of_least(pieces, [](const std::vector<Point>& piece) { return -count(piece); });
        const bool keeps_shape = count(pieces) == 1 && (before.parts.empty() || pieces[0].size() == cells.size());
        if (!keeps_shape) shape(level_.rooms[index], pieces[largest]);
        for (const Cell cell : cells_of(level_.rooms[index])) map_.set(cell, index);
        for (int i = 0; i < count(pieces); ++i) {
            if (i == largest) continue;
            Room& room = add_room(before.floor, pieces[i]);
            room.type = room.outdoor == before.outdoor ? before.type : "";
            room.zone = before.zone;
        }
    }

    [[nodiscard]] bool is_wide_at(Cell cell) const {
        return all_of(std::array<Point, 4>{{{0, 0}, {1, 0}, {0, 1}, {1, 1}}}, [&](Point by) {
            return terrain::walkable(level_.at(cell + by)) && level_.at(cell + by) != terrain::doorway &&
                   map_.at(cell + by) == none;
        });
    }

    // Makes rooms of a way's wide floor, without its doors, or else a corridor of all of it.
    void add_rooms_in(const Way& way, bool only_wide) {
        const auto is_floor = [&](Cell cell) {
            return terrain::walkable(level_.at(cell)) && (!only_wide || level_.at(cell) != terrain::doorway);
        };
        for (const Cell cell : way.between) {
            if (map_.at(cell) != none || (only_wide && !is_wide_at(cell))) continue;
            Room& room = add_room(cell.floor, map_.fill(cell, count(level_.rooms), is_floor));
            if (!only_wide) room.type = "corridor";
        }
    }

    Level& level_;
    const Edits& edits_;
    RoomMap map_;
    int next_id_ = 0;
};

}  // namespace

RoomMap find_rooms_again(Level& level, const Edits& edits) { return RoomFinder(level, edits).find(); }

}  // namespace skulk::rework
