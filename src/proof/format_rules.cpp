// Checks terrain, things, names and locks, each in a pass of its own that stops at its first fault. The check of rooms
// and passages is in passages.cpp, and that of props and lights in fittings.cpp.

#include "proof/format_rules.hpp"

#include <set>

#include "base/text.hpp"
#include "level/terrain.hpp"
#include "level/version.hpp"
#include "level/words.hpp"
#include "proof/puzzle.hpp"
#include "proof/scenery.hpp"

namespace skulk::proof {
namespace {

// Returns the cells of the outdoor rooms on the ground floor.
BitGrid grounds_of(const Level& level) {
    BitGrid grounds(level);
    for (const Room& room : level.rooms) {
        if (room.outdoor && level.floors[room.floor].storey == 0) set_room(grounds, room);
    }
    return grounds;
}

// Stairs must come in pairs, and in a level with rooms only the grounds may touch the outside. Scenery is exempt.
Fault find_bad_terrain(const Level& level, const BitGrid& playable) {
    const BitGrid grounds = grounds_of(level);
    for (int z = 0; z < count(level.floors); ++z) {
        for (int y = 0; y < level.height; ++y) {
            const std::string_view row = terrain::row(level, z, y);
            for (int x = 0; x < level.width; ++x) {
                if (!terrain::walkable(row[x])) continue;
                const Cell cell{x, y, z};
                if (!playable.test(cell)) continue;
                if ((row[x] == terrain::stairs_up && level.at(beside(cell, up)) != terrain::stairs_down) ||
                    (row[x] == terrain::stairs_down && level.at(beside(cell, down)) != terrain::stairs_up)) {
                    return cat("the stairs at ", cell, " lead nowhere; each < needs a > right above it");
                }
                if (!level.rooms.empty() &&
                    any_of(around, [&](Point by) { return level.at(cell + by) == terrain::outside; }) &&
                    !grounds.test(cell)) {
                    return cat(
                        "there is a gap in the wall beside ", cell,
                        version_of(level) == 1 ? "" : "; only an outdoor room on storey 0 may touch the outside");
                }
            }
        }
    }
    return std::nullopt;
}

// The start, the goal, items, hazards, spawns and locks must each stand on playable cells of their own.
Fault find_misplaced_thing(const Level& level, const BitGrid& playable) {
    std::set<Cell> taken;
    Fault fault;
    // `name` is a function, so that no text is made for a thing that is in order.
    const auto place = [&](Cell cell, const auto& name) {
        if (fault) return;
        if (!playable.test(cell)) {
            fault = cat(name(), terrain::walkable(level.at(cell)) ? " is on floor that leads to no room"
                                                                  : " is not on a walkable cell");
        }
        if (!taken.insert(cell).second) fault = cat(name(), " shares its cell with something else");
    };
    place(level.start, [&] { return cat("the start at ", level.start); });
    place(level.goal, [&] { return cat("the goal at ", level.goal); });
    for (const Item& item : level.items) place(item.at, [&] { return describe(item); });
    for (const Hazard& hazard : level.hazards) place(hazard.at, [&] { return cat("the hazard at ", hazard.at); });
    for (const Lock& lock : level.locks) {
        for (const Cell cell : lock.cells) place(cell, [&] { return describe(lock); });
    }
    for (const Spawn& spawn : level.spawns)
        place(spawn.at,
              [&] { return cat("the ", spawn.type.empty() ? "spawn" : in_words(spawn.type), " at ", spawn.at); });
    return fault;
}

// A lock must name a real passage, have `needs` only if it stays open, and fill a doorway.
Fault find_bad_lock(const Level& level, const BitGrid& playable) {
    const BitGrid free = free_among(playable, level);
    std::set<int> passages;
    for (const Passage& passage : level.passages) passages.insert(passage.id);
    for (const Lock& lock : level.locks) {
        if (lock.passage && !passages.contains(*lock.passage))
            return cat(describe(lock), " names a passage that does not exist");
        if (!lock.needs.empty() && !stays_open(lock.kind))
            return cat(describe(lock), R"( has "needs"; only door and asymmetric locks do)");
        const std::optional<Side> forward = direction_of(lock);
        if (!forward) return cat("the \"from\" cell of ", describe(lock), " is not beside it");
        const std::set<Cell> cells(lock.cells.begin(), lock.cells.end());
        // Along the way through, each neighbour must be free floor. Across it, each must be more of the lock or else
        // unwalkable, and a single straight row has exactly two of those ends.
        int row_ends = 0;
        bool clear = true;
        for (const Cell cell : cells) {
            for (const Side side : compass) {
                const Cell next = beside(cell, side);
                if (is_east_west(side) == is_east_west(*forward)) {
                    clear = clear && free.test(next) && !cells.contains(next);
                } else if (!cells.contains(next)) {
                    clear = clear && !terrain::walkable(level.at(next));
                    ++row_ends;
                }
            }
            clear = clear && level.at(cell) != terrain::stairs_up && level.at(cell) != terrain::stairs_down;
        }
        if (!clear || row_ends != 2) {
            return cat(describe(lock), " does not fill a doorway one cell deep, with free floor before and behind it");
        }
    }
    return std::nullopt;
}

}  // namespace

Fault find_bad_name(const Level& level) {
    std::set<std::string_view> kept;
    std::set<std::string_view> consumed;
    std::set<std::string_view> switches{""};   // an empty "disabled_by" names nothing, and is in order
    std::set<std::string_view> lock_switches;  // of toggle and timed locks
    for (const Item& item : level.items) {
        if (!is_named(item.kind)) continue;
        if (item.name.empty()) return cat(describe(item), " has no name");
        std::set<std::string_view>& alike = item.consumed ? consumed : kept;
        alike.insert(item.name);
        if (item.kind == ItemKind::switch_) switches.insert(item.name);
        if (kept.contains(item.name) && consumed.contains(item.name))
            return cat("kept and consumed keys share the name ", in_quotes(item.name));
    }
    for (const Lock& lock : level.locks) lock_switches.insert(lock.switch_name);
    for (const Lock& lock : level.locks) {
        for (const std::string& name : lock.needs) {
            if (lock_switches.contains(name))
                return cat(describe(lock), " needs ", in_quotes(name), ", the switch of a toggle or timed lock");
        }
    }
    const auto stray = [&](const std::string& name) {
        return cat("\"disabled_by\" names ", in_quotes(name), ", which is no switch");
    };
    for (const Observer& observer : level.observers) {
        if (!switches.contains(observer.disabled_by)) return stray(observer.disabled_by);
    }
    for (const Hazard& hazard : level.hazards) {
        if (!switches.contains(hazard.disabled_by)) return stray(hazard.disabled_by);
    }
    return std::nullopt;
}

Fault find_broken_rule(const Level& level) {
    const BitGrid playable = playable_cells(level);
    if (Fault fault = find_bad_terrain(level, playable)) return fault;
    if (Fault fault = find_misplaced_thing(level, playable)) return fault;
    if (Fault fault = find_bad_name(level)) return fault;
    if (Fault fault = find_bad_lock(level, playable)) return fault;
    return find_bad_fitting(level, playable);
}

}  // namespace skulk::proof
