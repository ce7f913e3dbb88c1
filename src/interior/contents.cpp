// Places the start, the goal and the items on their rooms' free cells, and then hazards wherever they cut nothing off.
// Last, it measures the walk to each timed lock.

#include "interior/contents.hpp"

#include "base/fail.hpp"
#include "level/flood.hpp"
#include "level/rooms.hpp"
#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

// While things are placed, these characters mark the floor that is taken: by an item, the start or the goal, or by a
// hazard. They are floor again at the end.
constexpr char holds_item = 't';
constexpr char holds_hazard = 'h';

constexpr int cells_for_a_hazard = 7;

class ContentPlacer {
public:
    ContentPlacer(Shell& shell, const mission::Mission& mission, const rules::RuleSet& rules, const ChosenCells& chosen,
                  Random& random)
        : shell_(shell), level_(shell.level), mission_(mission), rules_(rules), chosen_(chosen), random_(random) {}

    void place() {
        for (const Hazard& hazard : level_.hazards) take(hazard.at, holds_hazard);
        for (const Cell cell : chosen_.kept) take(cell, holds_item);
        level_.start = shell_.start ? take(*shell_.start, holds_item) : take_free_cell(mission_.start, std::nullopt);
        level_.goal = shell_.goal ? take(*shell_.goal, holds_item) : take_free_cell(mission_.goal, std::nullopt);
        place_locks();
        place_items();
        for (const mission::Danger& danger : mission_.dangers) place_danger(danger);
        for (const mission::Guard& guard : mission_.guards) shell_.posts[guard.room].guards.push_back(guard.asked);
        for (const auto& [cell, before] : taken_) terrain::at(level_, cell) = before;
        // A lock that can be seen through stands on plain floor, since a doorway would block sight.
        for (const Lock& lock : level_.locks) {
            if (!mission_.locks[lock.id].type.see_through) continue;
            for (const Cell cell : lock.cells) terrain::at(level_, cell) = terrain::floor;
        }
        if (any_of(level_.locks, [](const Lock& lock) { return lock.kind == LockKind::timed && lock.ticks == 0; }))
            time_locks();
    }

private:
    Cell take(Cell cell, char mark) {
        taken_.emplace_back(cell, level_.at(cell) == terrain::ground ? terrain::ground : terrain::floor);
        terrain::at(level_, cell) = mark;
        return cell;
    }

    // Whether a cell is untaken floor inside a room, and touches no doorway or stairs.
    [[nodiscard]] bool is_spare(Cell cell, const Room& room) const {
        constexpr terrain::CharacterSet kept_clear("+<>");
        return inside(point_of(cell), grown(room.box, -1)) && terrain::is_bare(level_.at(cell)) &&
               is_in_room(point_of(cell), room) &&
               !any_of(around, [&](Point by) { return kept_clear(level_.at(cell + by)); });
    }

    // Finds a spare cell of a room that passes a test, or returns nothing. It tries some at random, and then all in
    // turn.
    template <class Test>
    std::optional<Cell> find_cell(int room, Test test) {
        const Box& box = level_.rooms[room].box;
        const int area = box.width * box.height;
        constexpr int random_tries = 40;
        for (int i = 0, index = 0; i < random_tries + area; ++i) {
            index = i < random_tries ? random_.below(area) : (index + 1) % area;
            const Cell cell{box.x + index % box.width, box.y + index / box.width, level_.rooms[room].floor};
            if (is_spare(cell, level_.rooms[room]) && test(cell)) return cell;
        }
        return std::nullopt;
    }

    [[noreturn]] void fail_full(int room) const {
        if (shell_.has_furniture)
            fail_unmet(
                cat("the plan's room at ",
                    on_floor({level_.rooms[room].parts[0].x, level_.rooms[room].parts[0].y}, level_.rooms[room].floor),
                    " has too little floor for all that it must hold"));
        if (const std::string& type = level_.rooms[room].type; !type.empty())
            fail_unmet(cat("a room of the type ", in_quotes(type),
                           R"( has too little floor for all that it must hold; raise its "area", or put less in it)"));
        fail_unmet(cat("a room with the layout ", in_quotes(level_.rooms[room].layout),
                       " has too little floor for all that it must hold; raise \"map.tile\", or put less in it"));
    }

    // Takes one of a room's free cells: the nearest to `near` if that is given, or else any. Once they run out, it
    // takes spare floor. Throws if there is none.
    Cell take_free_cell(int room, std::optional<Point> near) {
        std::vector<Point>& free = shell_.free_cells[room];
        if (free.empty()) {
            const auto cell = find_cell(room, [](Cell) { return true; });
            if (!cell) fail_full(room);
            return take(*cell, holds_item);
        }
        const int index =
            near ? index_of_least(free, [&](Point at) { return manhattan(at, *near); }) : random_.below(count(free));
        const Point at = free[index];
        free.erase(free.begin() + index);
        return take(on_floor(at, level_.rooms[room].floor), holds_item);
    }

    void place_locks() {
        level_.locks.resize(mission_.locks.size());
        for (int passage = 0; passage < count(mission_.passages); ++passage) {
            const int id = mission_.passages[passage].lock;
            if (id == none) continue;
            const auto& [type, needs, switch_name] = mission_.locks[id];
            Doorway& doorway = shell_.doorways[passage];
            level_.locks[id] = {id,           type.kind, type.name,   passage,        std::move(doorway.cells),
                                doorway.step, needs,     switch_name, type.open_when, type.ticks};
            level_.locks[id].properties = type.properties;
        }
    }

    void place_items() {
        level_.items.reserve(mission_.items.size());
        for (const mission::PlannedItem& planned : mission_.items) {
            Item& item = level_.items.emplace_back(planned.item);
            item.id = count(level_.items) - 1;
            if (const std::optional<Cell>& chosen = chosen_.items[item.id]) {
                item.at = *chosen;
            } else if (planned.beside_lock == none) {
                item.at = take_free_cell(planned.room, std::nullopt);
            } else {
                const Lock& lock = level_.locks[planned.beside_lock];
                item.at = take_free_cell(mission_.passages[lock.passage.value_or(0)].from, point_of(lock.from));
            }
        }
    }

    // Whether the open cells beside this one would still be joined, within the eight around it, if it were blocked.
    [[nodiscard]] bool can_block_locally(Cell cell) const {
        const auto is_open = [&](Point by) {
            return terrain::walkable(level_.at(cell + by)) || level_.at(cell + by) == holds_item;
        };
        return groups_around(is_open) <= 1;
    }

    // Whether the room's open cells would all still be joined if this one were blocked. This slower test finds places
    // in rooms that are all narrow aisles.
    [[nodiscard]] bool can_block_in_room(Cell cell, const Box& box) const {
        std::string cells;
        for (int y = box.y; y < box.y + box.height; ++y)
            cells += terrain::row(level_, cell.floor, y).substr(box.x, box.width);
        std::replace(cells.begin(), cells.end(), holds_item, terrain::floor);
        cells[(cell.y - box.y) * box.width + cell.x - box.x] = terrain::wall;
        const auto first = static_cast<int>(cells.find(terrain::floor));
        Flood flood(terrain::one_floor(box.width, box.height, cells));
        if (first != none) flood.fill({first % box.width, first / box.width, 0});
        return count(flood.reached()) == count_if(cells, terrain::walkable);
    }

    // Notes cameras in the room's post, or lays hazards in straight lines that a player has to weave through.
    void place_danger(const mission::Danger& danger) {
        const rules::Danger& type = rules_.dangers[danger.type];
        if (type.hazard.empty()) {
            shell_.posts[danger.room].cameras = true;
            shell_.posts[danger.room].camera_properties = type.properties;
            if (!danger.disabled_by.empty()) shell_.posts[danger.room].cameras_disabled_by = danger.disabled_by;
            return;
        }
        const Room& room = level_.rooms[danger.room];
        const Box& box = room.box;
        const int tile = rules_.scale.tile;
        int left = random_.in(type.count) * tile / rules::marks_per_tile;
        // Rooms with a type are of all sizes and full of furniture, so they get no more than they have space for.
        const bool may_get_fewer = !room.type.empty();
        if (may_get_fewer) left = std::min(left, std::max(2, (box.width - 2) * (box.height - 2) / cells_for_a_hazard));
        while (left > 0) {
            auto first = find_cell(danger.room, [&](Cell cell) { return can_block_locally(cell); });
            if (!first && may_get_fewer) return;
            if (!first) first = find_cell(danger.room, [&](Cell cell) { return can_block_in_room(cell, box); });
            if (!first) fail_full(danger.room);
            const Side side = random_.pick(compass);
            Cell cell = *first;
            for (int length = std::min(left, 2 * tile); length > 0; --length) {
                level_.hazards.push_back(
                    {type.hazard, take(cell, holds_hazard), danger.disabled_by, {}, type.properties});
                --left;
                cell = beside(cell, side);
                if (!is_spare(cell, room) || !can_block_locally(cell)) break;
            }
        }
    }

    // Gives each timed lock without a fixed time the ticks of the walk from its farthest switch, plus its slack. The
    // walk avoids hazards and other locks. Throws if no switch has such a walk.
    void time_locks() {
        Flood flood(level_);
        for (const Hazard& hazard : level_.hazards) flood.block(hazard.at);
        for (const Lock& lock : level_.locks) {
            for (const Cell cell : lock.cells) flood.block(cell);
        }
        for (Lock& lock : level_.locks) {
            if (lock.kind != LockKind::timed || lock.ticks != 0) continue;
            for (const Cell cell : lock.cells) flood.unblock(cell);
            for (const Item& item : level_.items) {
                if (item.name != lock.switch_name) continue;
                flood.spread(item.at, [&](Cell cell, Cell, int distance) {
                    if (!holds(lock.cells, cell)) return Flood::Answer::enter;
                    lock.ticks = std::max(lock.ticks, distance + mission_.locks[lock.id].type.slack);
                    return Flood::Answer::stop;
                });
            }
            for (const Cell cell : lock.cells) flood.block(cell);
            if (lock.ticks == 0)
                fail_unmet(
                    cat("another lock stands between a timed lock and its switch ", in_quotes(lock.switch_name)));
        }
    }

    Shell& shell_;
    Level& level_;
    const mission::Mission& mission_;
    const rules::RuleSet& rules_;
    const ChosenCells& chosen_;
    Random& random_;
    std::vector<std::pair<Cell, char>> taken_;  // The marked cells, and the terrain that each gets back at the end.
};

}  // namespace

void place_contents(Shell& shell, const mission::Mission& mission, const rules::RuleSet& rules,
                    const ChosenCells& chosen, Random& random) {
    ContentPlacer(shell, mission, rules, chosen, random).place();
}

}  // namespace skulk::interior
