// Lists each room's free floor when it is first needed, and takes cells from that list at random.

#include "interior/spawns.hpp"

#include <map>

#include "base/fail.hpp"
#include "base/fixed_point.hpp"
#include "level/bit_grid.hpp"
#include "level/rooms.hpp"

namespace skulk::interior {
namespace {

// The bare floor of each room that holds nothing yet, and lies before no doorway, stairs or lock.
class FreeFloor {
public:
    explicit FreeFloor(const Level& level) : level_(level), taken_(level), cells_(level.rooms.size()) {
        for (const Cell cell : {level.start, level.goal}) taken_.set(cell);
        for (const Item& item : level.items) taken_.set(item.at);
        for (const Hazard& hazard : level.hazards) taken_.set(hazard.at);
        for (const Lock& lock : level.locks) keep_clear(lock.cells);
        for (const Passage& passage : level.passages) keep_clear(passage.doors);
    }

    std::vector<Cell>& of(int index) {
        std::optional<std::vector<Cell>>& known = cells_[index];
        if (known) return *known;
        const Room& room = level_.rooms[index];
        std::vector<Cell>& cells = known.emplace();
        for (const Box& part : parts_of(room)) {
            // The box of a room without parts holds its walls, in which an open arch is plain floor.
            each_in(room.parts.empty() ? grown(part, -1) : part, [&](Point at) {
                if (is_free(on_floor(at, room.floor))) cells.push_back(on_floor(at, room.floor));
            });
        }
        return cells;
    }

    // Takes one of a room's cells, of which there must be some.
    Cell take(int room, Random& random) {
        std::vector<Cell>& cells = of(room);
        std::swap(cells[random.below(count(cells))], cells.back());
        const Cell cell = cells.back();
        cells.pop_back();
        return cell;
    }

private:
    void keep_clear(const std::vector<Cell>& doorway) {
        for (const Cell cell : doorway) {
            taken_.set(cell);
            for (const Side side : compass) {
                if (level_.contains(beside(cell, side))) taken_.set(beside(cell, side));
            }
        }
    }

    [[nodiscard]] bool is_free(Cell cell) const {
        constexpr terrain::CharacterSet ways("+<>");
        return terrain::is_bare(level_.at(cell)) && !taken_.test(cell) &&
               !any_of(compass, [&](Side side) { return ways(level_.at(beside(cell, side))); });
    }

    const Level& level_;
    BitGrid taken_;
    std::vector<std::optional<std::vector<Cell>>> cells_;
};

class Spawner {
public:
    Spawner(Level& level, Random& random) : level_(level), random_(random), free_(level) {}

    [[nodiscard]] std::vector<int> rooms_for(const rules::SpawnRule& rule) const {
        std::vector<int> rooms = numbers_below(count(level_.rooms));
        std::erase_if(rooms, [&](int room) { return !spawns_in(rule, level_.rooms[room]); });
        return rooms;
    }

    // Spreads a rule's things over some rooms, in proportion to the square root of each one's floor, so that a garden
    // does not take them all.
    void spawn(const rules::SpawnRule& rule, const std::vector<int>& rooms) {
        const auto weight_of = [&](int room) { return static_cast<int>(whole_root(count(free_.of(room)))); };
        std::vector<int> weights;
        weights.reserve(rooms.size());
        for (const int room : rooms) weights.push_back(weight_of(room));
        const int wanted = random_.in(rule.count);
        for (int placed = 0; placed < wanted; ++placed) {
            const int choice = random_.weighted(weights);
            const int entry = choice != none ? draw_entry(rule.table) : none;
            if (entry == none && placed >= rule.count.least) return;
            if (entry == none)
                fail(rule, rooms.empty()    ? "no room has the names of its \"where\""
                           : choice == none ? cat("its rooms have free floor for only ", placed)
                                            : cat("every entry has reached its \"most\" after ", placed));
            const rules::TableEntry& thing = rule.table.entries[entry];
            level_.spawns.push_back(
                {count(level_.spawns), thing.type, free_.take(rooms[choice], random_), thing.properties});
            weights[choice] = weight_of(rooms[choice]);
        }
    }

private:
    [[noreturn]] static void fail(const rules::SpawnRule& rule, const std::string& why) {
        const rules::Table& table = rule.table;
        fail_unmet(cat("the spawn of ", in_quotes(table.name.empty() ? table.entries[0].type : table.name),
                       R"( has a "count" of )", rule.count.least, ", but ", why),
                   rule.place);
    }

    // Returns an entry by weight, among those that the level may have more of, or `none`.
    int draw_entry(const rules::Table& table) {
        std::vector<int>& drawn = drawn_[table.name];
        drawn.resize(table.entries.size());
        std::vector<int> weights;
        weights.reserve(drawn.size());
        for (int i = 0; i < count(drawn); ++i)
            weights.push_back(drawn[i] == table.entries[i].most ? 0 : table.entries[i].weight);
        const int entry = random_.weighted(weights);
        if (entry != none) ++drawn[entry];
        return entry;
    }

    Level& level_;
    Random& random_;
    FreeFloor free_;
    std::map<std::string, std::vector<int>> drawn_;  // for each table, how often each entry was
};

}  // namespace

bool spawns_in(const rules::SpawnRule& rule, const Room& room) {
    if (rule.is_per_room()) return rule.of_layout.empty() ? room.type == rule.of_type : room.layout == rule.of_layout;
    const auto names_it = [&](const std::string& name) { return goes_by(room, name); };
    return all_of(rule.has, names_it) && !any_of(rule.lacks, names_it);
}

void place_spawns(Level& level, const mission::Mission& mission, const rules::RuleSet& rules, Random random) {
    level.spawns.clear();
    if (mission.spawns.empty() && rules.spawns.empty()) return;
    // What must go to a certain room has the least choice, so it goes first.
    Spawner spawner(level, random);
    for (const auto& [room, rule] : mission.spawns) spawner.spawn(rule, {room});
    for (const rules::SpawnRule& rule : rules.spawns) {
        for (const int room : rule.is_per_room() ? spawner.rooms_for(rule) : std::vector<int>{})
            spawner.spawn(rule, {room});
    }
    for (const rules::SpawnRule& rule : rules.spawns) {
        if (!rule.is_per_room()) spawner.spawn(rule, spawner.rooms_for(rule));
    }
}

bool move_spawns_in(Level& level, int room, Random& random) {
    FreeFloor free(level);
    for (Spawn& spawn : level.spawns) {
        if (spawn.at.floor != level.rooms[room].floor || !is_in_room(point_of(spawn.at), level.rooms[room])) continue;
        if (free.of(room).empty()) return false;
        spawn.at = free.take(room, random);
    }
    return true;
}

}  // namespace skulk::interior
