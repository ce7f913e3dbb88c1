// Builds a puzzle by looking up the region on each side of every lock and under every item. Only timed locks need
// distances, which a flood from each of their sides measures.

#include "proof/puzzle.hpp"

#include <map>

#include "level/version.hpp"

namespace skulk::proof {
namespace {

// Visits the cells that separate regions although they are walkable: hazards, and all locks but secret doors.
template <class Visit>
void each_barred_cell(const Level& level, Visit visit) {
    for (const Hazard& hazard : level.hazards) visit(hazard.at);
    for (const Lock& lock : level.locks) {
        if (lock.kind != LockKind::secret) std::for_each(lock.cells.begin(), lock.cells.end(), visit);
    }
}

// For each side of each timed lock, finds the nearest of its switches by a way through no other lock. The step into the
// lock takes a tick too, so the switch must be fewer than `ticks` steps from a cell in front of the lock.
void find_timed_switches(const Level& level, Puzzle& puzzle) {
    Flood flood = flood_over_free_cells(level);
    std::map<Cell, int> switch_at;
    for (int item = 0; item < count(level.items); ++item) {
        if (is_named(level.items[item].kind)) switch_at[level.items[item].at] = item;
    }
    for (Link& link : puzzle.links) {
        const Lock& lock = level.locks[link.lock];
        for (int side = 0; side < 2 && lock.kind == LockKind::timed; ++side) {
            const Side forward = direction_of(lock).value_or(north);
            int nearest = lock.ticks;
            for (const Cell cell : lock.cells) {
                flood.spread(beside(cell, side == 0 ? opposite(forward) : forward), [&](Cell at, Cell, int distance) {
                    if (distance >= nearest) return Flood::Answer::stop;
                    const auto found = switch_at.find(at);
                    if (found == switch_at.end() || level.items[found->second].name != lock.switch_name)
                        return Flood::Answer::enter;
                    nearest = distance;
                    link.timed_switch[side] = found->second;
                    return Flood::Answer::stop;
                });
            }
        }
    }
}

}  // namespace

void Puzzle::index() {
    std::vector<int> users(names.size());  // for each name, how many links depend on it
    std::vector<std::pair<int, int>> entries;
    entries.reserve(2 * links.size() + pickups.size());
    for (int i = 0; i < count(links); ++i) {
        for (const Need& need : links[i].needs) ++users[need.name];
        if (links[i].switch_name != none) ++users[links[i].switch_name];
        for (const int side : {0, 1}) entries.emplace_back(links[i].regions[side], end_of(i, side));
    }
    ends_in = Buckets(regions, entries);
    // A consumed key that fits one lock alone is as good as kept.
    for (Link& link : links) {
        link.spends =
            any_of(link.needs, [&](const Need& need) { return names[need.name].consumed && users[need.name] > 1; });
    }
    std::erase_if(pickups, [&](const Pickup& pickup) { return pickup.name != none && users[pickup.name] == 0; });
    entries.clear();
    for (int i = 0; i < count(pickups); ++i) entries.emplace_back(pickups[i].region, i);
    pickups_in = Buckets(regions, entries);
}

BitGrid free_cells(const Level& level) { return free_among(BitGrid::walkable(level), level); }

BitGrid free_among(BitGrid cells, const Level& level) {
    each_barred_cell(level, [&](Cell cell) { cells.reset(cell); });
    return cells;
}

Flood flood_over_free_cells(const Level& level) {
    Flood flood(level);
    each_barred_cell(level, [&](Cell cell) { flood.block(cell); });
    return flood;
}

std::optional<Side> direction_of(const Lock& lock) {
    const auto leads_in = [&](Side side) { return holds(lock.cells, beside(lock.from, side)); };
    if (count_if(compass, leads_in) != 1) return std::nullopt;
    return *std::find_if(compass.begin(), compass.end(), leads_in);
}

Puzzle puzzle_of(const Level& level, const Regions& regions) {
    Puzzle puzzle{regions.size(), regions.at(level.start), regions.at(level.goal)};
    puzzle.trusts_toggles = version_of(level) == 1;
    std::map<std::string_view, int> numbers;
    // Numbers the names in the order in which the locks first mention them.
    const auto number = [&](const std::string& name) {
        const int found = numbers.try_emplace(name, count(numbers)).first->second;
        puzzle.names.resize(numbers.size());
        return found;
    };
    puzzle.links.reserve(level.locks.size());
    for (int i = 0; i < count(level.locks); ++i) {
        const Lock& lock = level.locks[i];
        if (lock.kind == LockKind::secret) continue;
        const Side forward = direction_of(lock).value_or(north);
        Link& link = puzzle.links.emplace_back(
            Link{i, lock.kind, {regions.at(lock.from), regions.at(lock.from + offset(forward) * 2)}});
        if (lock.kind == LockKind::toggle) {
            link.switch_name = number(lock.switch_name);
            link.open_when = lock.open_when;
            puzzle.names[link.switch_name].toggles = true;
            continue;
        }
        for (const std::string& text : lock.needs) {
            const int name = number(text);
            const int same = index_where(link.needs, [&](Need need) { return need.name == name; });
            if (same == none) {
                link.needs.push_back({name, 1});
            } else {
                ++link.needs[same].amount;
            }
        }
    }
    for (int i = 0; i < count(level.items); ++i) {
        const Item& item = level.items[i];
        if (item.kind == ItemKind::objective) puzzle.pickups.push_back({i, regions.at(item.at), none, item.required});
        const auto found = numbers.find(item.name);
        if (!is_named(item.kind) || found == numbers.end()) continue;
        puzzle.pickups.push_back({i, regions.at(item.at), found->second});
        puzzle.names[found->second].consumed = item.consumed;
    }
    if (any_of(puzzle.links, [](const Link& link) { return link.kind == LockKind::timed; }))
        find_timed_switches(level, puzzle);
    puzzle.index();
    return puzzle;
}

}  // namespace skulk::proof
