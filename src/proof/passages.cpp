// Holds a level's cells to its room graph. Every walkable cell outside the rooms' parts is corridor. Each corridor
// between two rooms, each doorway that two rooms share and each flight of stairs between rooms is a way, and the ways
// must match the passages.

#include <map>
#include <set>
#include <tuple>

#include "base/text.hpp"
#include "level/rooms.hpp"
#include "level/terrain.hpp"
#include "level/version.hpp"
#include "proof/format_rules.hpp"
#include "proof/regions.hpp"

namespace skulk::proof {
namespace {

// The ids of two rooms, the lower first.
using RoomPair = std::pair<int, int>;

// Where an opening leads: the id of its room, whether a corridor lies beyond, and that corridor's number or else the
// other room's id.
using Border = std::tuple<int, bool, int>;

RoomPair in_order(int a, int b) { return {std::min(a, b), std::max(a, b)}; }

std::string unbuilt(const Passage& passage) {
    return cat("no cells make passage ", passage.id, ", between rooms ", passage.from, " and ", passage.to);
}

std::string unplanned(RoomPair rooms, Cell near) {
    return cat("a way near ", near, " joins rooms ", rooms.first, " and ", rooms.second, ", but no passage does");
}

class PassageCheck {
public:
    explicit PassageCheck(const Level& level) : level_(level), corridor_cells_(BitGrid::walkable(level)) {}

    Fault find_fault() {
        if (Fault fault = claim_rooms()) return fault;
        const Regions corridors(corridor_cells_, level_);
        return version_of(level_) == 1 ? match_ways(corridors) : match_joins(corridors);
    }

private:
    // The rule of version 1: each way has a passage of its own, and no corridor is a dead end.
    [[nodiscard]] Fault match_ways(const Regions& corridors) const {
        // An opening between two rooms is a way by itself. A corridor is one if it has exactly two openings.
        std::map<RoomPair, std::vector<Cell>> built;                            // a cell of each way
        std::vector<std::vector<std::pair<int, Cell>>> ends(corridors.size());  // the room and cell of each opening
        for (const auto& [between, cells] : find_openings(corridors)) {
            const auto [room, is_corridor, beyond] = between;
            for (const Cell cell : first_of_each_part(cells)) {
                if (is_corridor) {
                    ends[beyond].emplace_back(room, cell);
                } else {
                    built[{room, beyond}].push_back(cell);
                }
            }
        }
        for (int corridor = 0; corridor < count(ends); ++corridor) {
            if (count(ends[corridor]) != 2) {
                return cat("the corridor at ", corridors.first_cell(corridor), " has ",
                           counted(count(ends[corridor]), "opening"), " into rooms, not two");
            }
            built[in_order(ends[corridor][0].first, ends[corridor][1].first)].push_back(ends[corridor][0].second);
        }
        // Each passage takes one way between its rooms, and no way may be left over.
        for (const Passage& passage : level_.passages) {
            std::vector<Cell>& ways = built[in_order(passage.from, passage.to)];
            if (ways.empty()) return unbuilt(passage);
            ways.pop_back();
        }
        for (const auto& [rooms, ways] : built) {
            if (!ways.empty()) return unplanned(rooms, ways[0]);
        }
        return std::nullopt;
    }

    // The rule of version 2: two rooms are joined, in any number of ways, exactly if a passage joins them.
    [[nodiscard]] Fault match_joins(const Regions& corridors) const {
        std::map<RoomPair, Cell> joined;                       // a cell of one way between the two
        std::vector<std::vector<int>> ends(corridors.size());  // the ids of each corridor's rooms, in rising order
        for (const auto& [between, cells] : find_openings(corridors)) {
            const auto [room, is_corridor, beyond] = between;
            if (!is_corridor) {
                joined.try_emplace({room, beyond}, cells[0]);
                continue;
            }
            std::vector<int>& rooms = ends[beyond];
            rooms.push_back(room);
            if (count(rooms) == 2) joined.try_emplace({rooms[0], room}, cells[0]);
            if (count(rooms) == 3) {
                return cat("the floor at ", corridors.first_cell(beyond), " is in no room, and joins rooms ", rooms[0],
                           ", ", rooms[1], " and ", room, "; it may join only two");
            }
        }
        std::set<RoomPair> planned;
        for (const Passage& passage : level_.passages) {
            const RoomPair rooms = in_order(passage.from, passage.to);
            if (passage.from != passage.to && !joined.contains(rooms)) return unbuilt(passage);
            planned.insert(rooms);
        }
        for (const auto& [rooms, cell] : joined) {
            if (!planned.contains(rooms)) return unplanned(rooms, cell);
        }
        return find_bad_door(corridors, ends);
    }

    // Each of a passage's `doors` must be a walkable cell that joins its rooms. `ends` has the rooms of each corridor.
    [[nodiscard]] Fault find_bad_door(const Regions& corridors, const std::vector<std::vector<int>>& ends) const {
        std::map<int, const Room*> rooms;
        for (const Room& room : level_.rooms) rooms[room.id] = &room;
        for (const Passage& passage : level_.passages) {
            const auto is_between = [&](Cell cell) {
                const int corridor = corridors.at(cell);
                return corridor != none && holds(ends[corridor], passage.from) && holds(ends[corridor], passage.to);
            };
            // A door inside a room must lead straight out of it, to the other room or to a corridor between the two. A
            // room without parts has its walls within its box, at any depth, so any of its cells will do.
            const auto leads_out = [&](Cell cell, const Room& room, int other) {
                if (cell.floor != room.floor || !is_in_room(point_of(cell), room)) return false;
                return room.parts.empty() || any_of(ways_from(cell), [&](Side side) {
                           const auto next = edge_.find(beside(cell, side));
                           return is_between(beside(cell, side)) || (next != edge_.end() && next->second == other);
                       });
            };
            for (const Cell door : passage.doors) {
                const auto report = [&](const std::string& fault) {
                    return cat("the door at ", door, " of passage ", passage.id, fault);
                };
                if (!terrain::walkable(level_.at(door))) return report(" is not on a walkable cell");
                if (!is_between(door) && !leads_out(door, *rooms.at(passage.from), passage.to) &&
                    !leads_out(door, *rooms.at(passage.to), passage.from))
                    return report(cat(" does not join rooms ", passage.from, " and ", passage.to));
            }
        }
        return std::nullopt;
    }

    // Takes the rooms out of the corridors' cells, and notes the cells from which a room may be left. Fails if a cell
    // lies in two parts, or a room holds no floor.
    Fault claim_rooms() {
        BitGrid claimed(level_);
        for (const Room& room : level_.rooms) {
            bool has_floor = false;
            for (const Box& part : parts_of(room)) {
                if (const std::optional<Cell> cell = claim_part(room, part, claimed, has_floor)) {
                    const auto holds_it = [&](const Box& each) { return inside(point_of(*cell), each); };
                    if (count_if(room.parts, holds_it) > 1)
                        return cat("two parts of room ", room.id, " overlap at ", *cell);
                    return cat("room ", room.id, " overlaps another at ", *cell);
                }
            }
            if (!has_floor) return cat("room ", room.id, " has no floor");
        }
        return std::nullopt;
    }

    // Claims the cells of one part of a room, and sets `has_floor` if any is walkable. Returns the first cell that was
    // claimed already, if there is one.
    std::optional<Cell> claim_part(const Room& room, const Box& part, BitGrid& claimed, bool& has_floor) {
        const Box box = overlap(part, box_of(level_));
        for (int y = box.y; y < box.y + box.height; ++y) {
            for (int x = box.x; x < box.x + box.width; ++x) {
                const Cell cell{x, y, room.floor};
                if (claimed.test(cell)) return cell;
                claimed.set(cell);
                if (!corridor_cells_.test(cell)) continue;
                corridor_cells_.reset(cell);
                has_floor = true;
                if (climb(cell) || !inside({x, y}, grown(box, -1))) edge_[cell] = room.id;
            }
        }
        return std::nullopt;
    }

    // Returns the sides by which a cell may be left. A cell without stairs has north twice, which does no harm.
    [[nodiscard]] std::array<Side, 5> ways_from(Cell cell) const {
        return {north, east, south, west, climb(cell).value_or(north)};
    }

    // Returns the direction in which the stairs on a cell lead, or nothing if it has none.
    [[nodiscard]] std::optional<Side> climb(Cell cell) const {
        if (level_.at(cell) == terrain::stairs_up) return up;
        return level_.at(cell) == terrain::stairs_down ? std::optional(down) : std::nullopt;
    }

    // Lists the cells of each room that lead into each corridor, and into each room with a higher id.
    [[nodiscard]] std::map<Border, std::vector<Cell>> find_openings(const Regions& corridors) const {
        std::map<Border, std::vector<Cell>> openings;
        for (const auto& [cell, room] : edge_) {
            for (const Side side : ways_from(cell)) {
                const Cell next = beside(cell, side);
                const auto other = edge_.find(next);
                if (corridor_cells_.test(next)) openings[{room, true, corridors.at(next)}].push_back(cell);
                if (other != edge_.end() && other->second > room)
                    openings[{room, false, other->second}].push_back(cell);
            }
        }
        return openings;
    }

    // Returns one cell for each group of touching cells, so that a wide doorway counts once. The cells must be in
    // reading order, and may repeat.
    static std::vector<Cell> first_of_each_part(const std::vector<Cell>& cells) {
        Sets parts(count(cells));
        for (int i = 0; i < count(cells); ++i) {
            for (const Cell other : {cells[i], beside(cells[i], north), beside(cells[i], west)}) {
                const auto found = std::lower_bound(cells.begin(), cells.end(), other);
                if (*found == other) parts.join(i, static_cast<int>(found - cells.begin()));
            }
        }
        std::vector<Cell> firsts;
        for (int i = 0; i < count(cells); ++i) {
            if (parts.root(i) == i) firsts.push_back(cells[i]);
        }
        return firsts;
    }

    const Level& level_;
    BitGrid corridor_cells_;
    std::map<Cell, int> edge_;  // the room's id for each walkable cell on the rim of a part, and for its stairs
};

}  // namespace

Fault find_wrong_passage(const Level& level) {
    return level.rooms.empty() ? std::nullopt : PassageCheck(level).find_fault();
}

}  // namespace skulk::proof
