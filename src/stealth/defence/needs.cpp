// The grounds are the outdoor rooms that the start is joined to out of doors, so a courtyard's door is no way in.

#include "stealth/defence/needs.hpp"

#include "level/rooms.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"

namespace skulk::stealth {
namespace {

// Returns the cells just before and behind the doorways, which a player who takes them has to cross.
std::vector<Cell> steps_at(const Level& level, const std::vector<Cell>& doors) {
    std::vector<Cell> steps;
    for (const Cell door : doors) {
        for (const Side side : compass) {
            if (terrain::exposed(level.at(beside(door, side))) && !holds(doors, beside(door, side)))
                steps.push_back(beside(door, side));
        }
    }
    return steps;
}

Need prize_at(const Level& level, Cell cell) {
    Need need{{cell}, true};
    const int index = index_where(
        level.rooms, [&](const Room& room) { return room.floor == cell.floor && is_in_room(point_of(cell), room); });
    if (index == none) return need;
    std::vector<Cell> doors;
    each_in(overlap(level.rooms[index].box, box_of(level)), [&](Point at) {
        if (level.at(on_floor(at, cell.floor)) == terrain::doorway) doors.push_back(on_floor(at, cell.floor));
    });
    need.approach = steps_at(level, doors);
    return need;
}

std::vector<Need> ways_in_of(const Level& level) {
    const int start = index_where(level.rooms, [&](const Room& room) {
        return room.outdoor && room.floor == level.start.floor && is_in_room(point_of(level.start), room);
    });
    if (start == none) return {};
    const std::vector<std::pair<int, int>> joined = joined_rooms(level);
    Sets grounds(count(level.rooms));
    for (const auto& [from, to] : joined) {
        if (level.rooms[from].outdoor && level.rooms[to].outdoor) grounds.join(from, to);
    }
    std::vector<Need> ways;
    for (int i = 0; i < count(joined); ++i) {
        const bool from_outside = grounds.root(joined[i].first) == grounds.root(start);
        if (from_outside == (grounds.root(joined[i].second) == grounds.root(start))) continue;
        const Room& outside = level.rooms[from_outside ? joined[i].first : joined[i].second];
        const bool is_locked = any_of(level.locks, [&](const Lock& lock) {
            const bool only_leads_out = is_one_way(lock.kind) && !is_in_room(point_of(lock.from), outside);
            return lock.passage == level.passages[i].id &&
                   (!lock.needs.empty() || is_switched(lock.kind) || only_leads_out);
        });
        Need way{steps_at(level, level.passages[i].doors)};
        if (!is_locked && !way.cells.empty()) ways.push_back(std::move(way));
    }
    std::stable_sort(ways.begin(), ways.end(),
                     [](const Need& a, const Need& b) { return a.cells.size() > b.cells.size(); });
    return ways;
}

}  // namespace

std::vector<Need> needs_of(const Level& level) {
    std::vector<Need> needs;
    for (const Item& item : level.items) {
        if (item.kind == ItemKind::objective && item.required) needs.push_back(prize_at(level, item.at));
    }
    if (needs.empty()) needs.push_back(prize_at(level, level.goal));
    for (Need& way : ways_in_of(level)) needs.push_back(std::move(way));
    return needs;
}

}  // namespace skulk::stealth
