#include "support/building_oracle.hpp"

#include <set>

#include "base/text.hpp"
#include "level/rooms.hpp"

namespace skulk::test {
namespace {

const Room* room_at(const Level& level, Cell cell) {
    const int index = index_where(
        level.rooms, [&](const Room& room) { return room.floor == cell.floor && is_in_room(point_of(cell), room); });
    return index == none ? nullptr : &level.rooms[index];
}

std::string find_bad_cell(const Level& level, const Room& room, Cell cell) {
    const char below = level.at(beside(cell, down));
    if (!room.outdoor && storey_of(level, room) > 0 && (below == ' ' || below == '_')) return "stands on nothing";
    const bool has_no_window =
        room.type == "store" || room.type == "pantry" || room.type == "vault" || storey_of(level, room) < 0;
    for (const Side side : compass) {
        const Room* beyond = room_at(level, cell + offset(side) * 2);
        const bool looks_out = level.at(beside(cell, side)) == '|' && (beyond == nullptr || beyond->outdoor);
        if (has_no_window && looks_out) return "has a window";
    }
    return "";
}

std::string find_bad_room(const Level& level, const Room& room) {
    std::string fault;
    for (const Box& part : room.parts) {
        each_in(part, [&](Point at) {
            if (fault.empty()) fault = find_bad_cell(level, room, on_floor(at, room.floor));
        });
    }
    const int narrow = std::min(room.box.width, room.box.height) - 2;
    const int longer = std::max(room.box.width, room.box.height) - 2;
    const bool is_passage =
        room.type == "corridor" || room.type == "hall" || room.type == "landing" || room.type == "stairwell";
    if (!room.outdoor && (narrow < 2 || (!is_passage && longer > 4 * narrow))) return "is a slit";
    if (room.type == "corridor" && count(neighbours_of(level, room)) < 2) return "leads nowhere";
    const bool is_closet =
        room.type == "bathroom" || room.type == "washroom" || room.type == "cell" || room.type == "pantry";
    if (is_closet && count(neighbours_of(level, room, true)) > 1) return "is a thoroughfare";
    return fault;
}

}  // namespace

int area_of(const Room& room) {
    int cells = 0;
    for (const Box& part : room.parts) cells += part.width * part.height;
    return cells;
}

int storey_of(const Level& level, const Room& room) { return level.floors[room.floor].storey; }

std::vector<const Room*> neighbours_of(const Level& level, const Room& room, bool openly) {
    std::vector<const Room*> rooms;
    for (const Passage& passage : level.passages) {
        const bool is_secret = any_of(
            level.locks, [&](const Lock& lock) { return lock.passage == passage.id && lock.kind == LockKind::secret; });
        if ((passage.from == room.id || passage.to == room.id) && !(openly && is_secret))
            rooms.push_back(&level.rooms[passage.from + passage.to - room.id]);
    }
    return rooms;
}

int ways_into(const Level& level) {
    std::vector<const Room*> grounds{room_at(level, level.start)};
    int ways = 0;
    for (int next = 0; next < count(grounds); ++next) {
        for (const Room* other : neighbours_of(level, *grounds[next])) {
            if (!other->outdoor) ++ways;
            if (other->outdoor && !holds(grounds, other)) grounds.push_back(other);
        }
    }
    return ways;
}

std::string find_eyesore(const Level& level) {
    for (const Room& room : level.rooms) {
        if (const std::string fault = find_bad_room(level, room); !fault.empty())
            return cat("the ", room.type, ' ', room.id, ' ', fault);
    }
    for (const Lock& lock : level.locks) {
        for (const Item& item : level.items) {
            if (lock.kind == LockKind::door && holds(lock.needs, item.name) &&
                room_at(level, item.at) == room_at(level, lock.from))
                return cat("the key ", item.name, " lies in the room of its door");
        }
        const Room* before = room_at(level, lock.from);
        if (lock.type == "window" && (before == nullptr || !before->outdoor)) return "a window is climbed from indoors";
    }
    return "";
}

}  // namespace skulk::test
