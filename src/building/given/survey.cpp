// Walks the map from its start, and describes each room and each way between two.

#include "building/given/survey.hpp"

#include "base/fail.hpp"
#include "building/given/rooms.hpp"
#include "level/doorsteps.hpp"
#include "level/flood.hpp"
#include "level/parts.hpp"
#include "level/terrain.hpp"

namespace skulk::building {
namespace {

constexpr int widest_corridor = 3;  // cells

// The straight row of a way's cells in which a lock could stand, with the way's first room as its near one.
std::optional<Wall> lock_place_in(const Way& way, const Level& map, const RoomMap& rooms) {
    if (way.between.empty()) return std::nullopt;
    Box box = box_of(point_of(way.between[0]));
    for (const Cell cell : way.between) box = box_around(box, box_of(point_of(cell)));
    if (box.width * box.height != count(way.between)) return std::nullopt;
    for (const Side side : compass) {
        const Box row = edge_of(box, opposite(side));
        std::vector<Cell> cells;
        each_in(row, [&](Point at) { cells.push_back(on_floor(at, way.between[0].floor)); });
        const int depth = is_east_west(side) ? box.width : box.height;
        const auto leads_through = [&](Cell cell) {
            return rooms.at(beside(cell, opposite(side))) == way.rooms[0] &&
                   rooms.at(cell + offset(side) * depth) == way.rooms[1];
        };
        if (all_of(cells, leads_through) && fills_doorway(map, cells))
            return Wall{way.rooms[0], way.rooms[1], side, row};
    }
    return std::nullopt;
}

class Surveyor {
public:
    Surveyor(Level map, const Place& place, std::vector<std::string>& warnings) : place_(place), warnings_(warnings) {
        survey_.drawn_width = map.width;
        survey_.level = std::move(map);
    }

    Survey survey() && {
        for (const std::string& added : give_start(map_)) warn(added);
        if (!terrain::walkable(map_.at(map_.start))) fail_input("the plan has no floor for the start", place_);
        const FoundRooms found = closed_rooms();
        for (const FoundRoom& room : found.rooms) describe(room, found.map);
        survey_.street = found.map.at(map_.start);
        if (map_.contains(map_.goal)) {
            survey_.prize = map_.goal;
            survey_.prize_room = found.map.at(map_.goal);
            if (survey_.prize_room == none)
                fail_input(cat("the plan's prize at ", survey_.as_drawn(map_.goal),
                               " lies in no room that the start leads to"),
                           place_);
        }
        for (const Way& way : found.ways) add_way(way, found.map);
        find_nodes_and_links(survey_, place_);
        find_grounds(found);
        return std::move(survey_);
    }

private:
    void warn(const std::string& text) { warnings_.emplace_back(Error(Error::Kind::bad_input, text, place_).what()); }

    void walk_from_start() {
        steps_.assign(map_.floors.size(), Grid<int>(box_of(map_), none));
        Flood flood(map_);
        flood.spread(map_.start, [&](Cell cell, Cell, int distance) {
            steps_[cell.floor][point_of(cell)] = distance;
            return Flood::Answer::enter;
        });
        playable_ = flood.reached();
        for (const Cell cell : playable_) {
            const bool is_up = map_.at(cell) == terrain::stairs_up;
            if (terrain::is_stairs(map_.at(cell)) &&
                map_.at(beside(cell, is_up ? up : down)) != (is_up ? terrain::stairs_down : terrain::stairs_up))
                fail_input(cat("the plan's stairs at ", survey_.as_drawn(cell),
                               " lead nowhere; each < needs a > right above it"),
                           place_);
        }
    }

    [[nodiscard]] int steps_to(Cell cell) const { return steps_[cell.floor][point_of(cell)]; }

    FoundRooms closed_rooms() {
        for (;;) {
            walk_from_start();
            FoundRooms found = find_rooms(map_, playable_);
            if (count(found.rooms) > most_indoor_rooms)
                fail_input(cat("the plan has more than the limit of ", most_indoor_rooms, " rooms"), place_);
            std::vector<Cell> indoors;
            std::vector<Cell> aloft;
            for (const Cell cell : playable_) {
                const int room = found.map.at(cell);
                if (room == none || !found.rooms[room].is_outdoor) {
                    indoors.push_back(cell);
                } else if (map_.floors[cell.floor].storey != 0) {
                    aloft.push_back(cell);
                }
            }
            const int built = close_to_void(map_, indoors, aloft);
            if (built == none) {
                warn("the plan is open at its edge, so it is widened by a cell all round");
                continue;
            }
            if (built > 0)
                warn(cat("the plan's floor touches the void, so ", counted(built, "cell"),
                         " of that become wall or railing"));
            warn_of_sealed_rooms();
            return found;
        }
    }

    // A sealed pocket is only scenery, but one with a door in it was probably meant to be played.
    void warn_of_sealed_rooms() {
        std::optional<Cell> door;
        int floor = 0;
        int lost = 0;
        for (int z = 0; z < count(map_.floors); ++z) {
            each_in(box_of(map_), [&](Point at) {
                const Cell cell = on_floor(at, z);
                floor += map_.at(cell) == terrain::floor ? 1 : 0;
                lost += map_.at(cell) == terrain::floor && steps_to(cell) == none ? 1 : 0;
                if (!door && map_.at(cell) == terrain::doorway && steps_to(cell) == none) door = cell;
            });
        }
        if (!door && 4 * lost <= floor) return;
        warn(cat("the start does not lead to ", lost, " of the plan's ", floor, " cells of floor",
                 door ? cat(", nor to the door at ", survey_.as_drawn(*door)) : "", ", so they are only scenery"));
    }

    void describe(const FoundRoom& found, const RoomMap& rooms) {
        const int id = count(survey_.rooms);
        SurveyedRoom room{found.floor, parts_covering(found.cells), count(found.cells), found.is_outdoor};
        const auto kind_at = [&](Point at) { return map_.at(on_floor(at, room.floor)); };
        room.has_stairs = any_of(found.cells, [&](Point at) { return terrain::is_stairs(kind_at(at)); });
        const auto begins_wide_floor = [&](Point corner) {
            bool is_own = inside(corner + Point{widest_corridor, widest_corridor}, box_of(map_));
            each_in({corner.x, corner.y, widest_corridor + 1, widest_corridor + 1},
                    [&](Point at) { is_own = is_own && rooms.at(on_floor(at, room.floor)) == id; });
            return is_own;
        };
        const Box all = box_with_walls(room.parts, map_);
        room.is_narrow = std::max(all.width, all.height) >= 9 && !any_of(found.cells, begins_wide_floor);
        std::array<std::vector<Point>, 3> by_rank;
        for (const Point at : found.cells) {
            if (!terrain::is_bare(kind_at(at)) || on_floor(at, room.floor) == map_.start) continue;
            const bool is_in_the_way = any_of(compass, [&](Side side) {
                const Point next = at + offset(side);
                return terrain::is_stairs(kind_at(next)) ||
                       (terrain::walkable(kind_at(next)) && rooms.at(on_floor(next, room.floor)) != id);
            });
            const bool is_by_furniture = any_of(compass, [&](Side side) {
                return kind_at(at + offset(side)) == terrain::low_furniture ||
                       kind_at(at + offset(side)) == terrain::cover;
            });
            by_rank[is_in_the_way ? 2 : is_by_furniture ? 0 : 1].push_back(at);
        }
        room.free_floor = count(by_rank[0]) + count(by_rank[1]);
        room.free_cells = by_rank[count(by_rank[0]) >= 3 ? 0 : room.free_floor > 0 ? 1 : 2];
        if (count(by_rank[0]) < 3) room.free_cells.insert(room.free_cells.end(), by_rank[0].begin(), by_rank[0].end());
        survey_.rooms.push_back(std::move(room));
    }

    // Two rooms that touch in several places have one way for them all.
    void add_way(const Way& way, const RoomMap& rooms) {
        const Cell nearest = way.ends[index_of_least(way.ends, [&](Cell cell) { return steps_to(cell); })];
        SurveyedWay added{rooms.at(nearest), way.rooms[0] + way.rooms[1] - rooms.at(nearest)};
        const auto is_the_same = [&](const SurveyedWay& other) {
            return std::minmax(other.from, other.to) == std::minmax(added.from, added.to);
        };
        const int same = way.between.empty() ? index_where(survey_.ways, is_the_same) : none;
        if (same != none && !survey_.ways[same].lock_place) return;
        std::copy_if(way.between.begin(), way.between.end(), std::back_inserter(added.doors),
                     [&](Cell cell) { return map_.at(cell) == terrain::doorway; });
        added.is_stairs = survey_.rooms[added.from].floor != survey_.rooms[added.to].floor;
        for (const int room : way.rooms) {
            ++survey_.rooms[room].exits;
            if (!way.between.empty())
                added.doorsteps.emplace_back(
                    room, point_of(way.ends[index_where(way.ends, [&](Cell cell) { return rooms.at(cell) == room; })]));
        }
        added.lock_place = lock_place_in(way, map_, rooms);
        added.distance = steps_to(nearest);
        survey_.ways.push_back(std::move(added));
    }

    void find_grounds(const FoundRooms& found) {
        const auto largest = [&](bool is_forecourt) {
            return index_of_least(numbers_below(count(found.rooms)), [&](int id) {
                const bool fits = found.rooms[id].is_outdoor &&
                                  survey_.rooms[id].node == survey_.rooms[survey_.street].node && id != survey_.street;
                return !fits ? (id == survey_.street ? 0 : 1)
                             : -survey_.rooms[id].area -
                                   (found.rooms[id].is_forecourt == is_forecourt ? most_plan_cells : 0);
            });
        };
        survey_.forecourt = largest(true);
        survey_.garden = largest(false);
        std::vector<Point>& free = survey_.rooms[survey_.street].free_cells;
        const auto next = std::find_if(playable_.begin() + 1, playable_.end(), [&](Cell cell) {
            return found.map.at(cell) == survey_.street && terrain::is_bare(map_.at(cell));
        });
        if (next == playable_.end())
            fail_input(cat("the plan's start at ", survey_.as_drawn(map_.start), " needs a free cell beside it"),
                       place_);
        survey_.beside_start = point_of(*next);
        std::erase(free, survey_.beside_start);
    }

    Survey survey_;
    Level& map_ = survey_.level;
    const Place& place_;
    std::vector<std::string>& warnings_;
    std::vector<Cell> playable_;    // nearest to the start first
    std::vector<Grid<int>> steps_;  // from the start
};

}  // namespace

void require_plan_size(const Level& map, const Place& place) {
    if (1LL * map.width * map.height * count(map.floors) > most_plan_cells)
        fail_input(cat("the plan is larger than the limit of ", most_plan_cells, " cells"), place);
}

Survey survey_plan(Level map, const Place& place, std::vector<std::string>& warnings) {
    require_plan_size(map, place);
    return Surveyor(std::move(map), place, warnings).survey();
}

}  // namespace skulk::building
