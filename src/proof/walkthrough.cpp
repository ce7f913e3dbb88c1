// Each phrase gives a thing's cell, and adds the names of rooms where there are any, since those tell a designer more.

#include "proof/walkthrough.hpp"

#include "base/text.hpp"
#include "level/rooms.hpp"

namespace skulk::proof {
namespace {

// Calls a room by its type, else by its name. Returns an empty text if it has neither.
std::string label_of(const Room& room) {
    if (!room.type.empty()) return "the " + in_words(room.type);
    return room.name.empty() ? "" : in_quotes(room.name);
}

std::string describe_action(const Level& level, const Action& action) {
    if (action.lock == none) {
        const Item& item = level.items[action.item];
        return cat(item.kind == ItemKind::switch_ ? "work " : "take ", describe(item), room_around(level, item.at));
    }
    const Lock& lock = level.locks[action.lock];
    return cat(stays_open(lock.kind)               ? "open "
               : lock.kind == LockKind::collapsing ? "cross "
                                                   : "go through ",
               describe(lock), rooms_beside(level, lock), lock.needs.empty() ? "" : " with " + needs_of(lock));
}

}  // namespace

std::string room_around(const Level& level, Cell cell) {
    for (const Room& room : level.rooms) {
        const bool has_label = !room.type.empty() || !room.name.empty();
        if (has_label && room.floor == cell.floor && is_in_room(point_of(cell), room)) return " in " + label_of(room);
    }
    return "";
}

std::string rooms_beside(const Level& level, const Lock& lock) {
    const auto name_of = [&](int id) {
        const auto room =
            std::find_if(level.rooms.begin(), level.rooms.end(), [&](const Room& each) { return each.id == id; });
        return room == level.rooms.end() ? "" : label_of(*room);
    };
    const auto has_type = [](const Room& room) { return !room.type.empty(); };
    if (level.rooms.empty() || (level.rooms[0].name.empty() && !any_of(level.rooms, has_type))) return "";
    for (const Passage& passage : level.passages) {
        if (passage.id == lock.passage && !name_of(passage.from).empty() && !name_of(passage.to).empty())
            return cat(" between ", name_of(passage.from), " and ", name_of(passage.to));
    }
    return "";
}

std::string needs_of(const Lock& lock) {
    std::vector<std::string> names;
    for (const std::string& name : lock.kind == LockKind::toggle ? std::vector{lock.switch_name} : lock.needs)
        names.push_back(in_quotes(name));
    return listed(names, "and");
}

std::vector<std::string> describe_actions(const Level& level, const std::vector<Action>& actions) {
    std::vector<std::string> lines;
    std::vector<bool> open(level.locks.size());
    for (const Action& action : actions) {
        if (action.lock == none || !open[action.lock]) lines.push_back(describe_action(level, action));
        if (action.lock == none) continue;
        open[action.lock] = stays_open(level.locks[action.lock].kind);
    }
    return lines;
}

std::vector<std::string> walkthrough_of(const Level& level, const std::vector<Action>& actions) {
    std::vector<std::string> lines{cat("start at ", level.start)};
    for (std::string& line : describe_actions(level, actions)) lines.push_back(std::move(line));
    lines.push_back(cat("reach the goal at ", level.goal));
    return lines;
}

}  // namespace skulk::proof
