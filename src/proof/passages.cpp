// Holds a level's cells to its room graph. Every walkable cell outside the rooms' boxes is corridor. Each corridor,
// each doorway that two rooms share and each flight of stairs between rooms is a way, and each way must match one
// passage.

#include <map>
#include <tuple>

#include "base/text.hpp"
#include "level/terrain.hpp"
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

class PassageCheck {
public:
    explicit PassageCheck(const Level& level) : level_(level), corridor_cells_(BitGrid::walkable(level)) {}

    Fault find_fault() {
        if (Fault fault = claim_boxes()) return fault;
        const Regions corridors(corridor_cells_, level_);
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
            if (ways.empty())
                return cat("no cells make passage ", passage.id, ", between rooms ", passage.from, " and ", passage.to);
            ways.pop_back();
        }
        for (const auto& [rooms, ways] : built) {
            if (!ways.empty())
                return cat("a way near ", ways[0], " joins rooms ", rooms.first, " and ", rooms.second,
                           ", but no passage does");
        }
        return std::nullopt;
    }

private:
    // Takes the rooms out of the corridors' cells, and notes the cells from which a room may be left. Fails if boxes
    // overlap or one holds no floor.
    Fault claim_boxes() {
        BitGrid claimed(level_);
        for (const Room& room : level_.rooms) {
            const Box& box = room.box;
            bool has_floor = false;
            for (int y = std::max(box.y, 0); y < level_.height && y - box.y < box.height; ++y) {
                for (int x = std::max(box.x, 0); x < level_.width && x - box.x < box.width; ++x) {
                    const Cell cell{x, y, room.floor};
                    if (claimed.test(cell)) return cat("room ", room.id, " overlaps another at ", cell);
                    if (claimed.contains(cell)) claimed.set(cell);
                    if (!corridor_cells_.test(cell)) continue;
                    corridor_cells_.reset(cell);
                    has_floor = true;
                    if (climb(cell) || !inside({x, y}, grown(box, -1))) edge_[cell] = room.id;
                }
            }
            if (!has_floor) return cat("room ", room.id, " has no floor");
        }
        return std::nullopt;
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
            // A cell without stairs looks north twice, which does no harm.
            for (const Side side : {north, east, south, west, climb(cell).value_or(north)}) {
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
    std::map<Cell, int> edge_;  // the room's id for each walkable cell on the rim of its box, and for its stairs
};

}  // namespace

Fault find_wrong_passage(const Level& level) {
    return level.rooms.empty() ? std::nullopt : PassageCheck(level).find_fault();
}

}  // namespace skulk::proof
