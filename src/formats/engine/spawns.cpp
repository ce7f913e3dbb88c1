// Takes each thing's fields from the level's own JSON, so that an export has whatever that has, extras included.

#include "formats/engine/spawns.hpp"

#include "base/geometry.hpp"
#include "formats/json/level_json.hpp"
#include "level/words.hpp"

namespace skulk::formats {

std::vector<Spawn> spawns_of(const Level& level) {
    const Json json = json_without_rows(level);
    std::vector<Spawn> spawns;
    const auto add = [&](const std::string& group, int index, std::string_view type, int id, int floor,
                         const Box& box) {
        spawns.push_back({group, std::string(type), group == "ends" ? std::string(type) : cat(type, '_', id), floor,
                          box.x + (box.width - 1) / 2.0, box.y + (box.height - 1) / 2.0, box.width, box.height});
        if (group != "ends") spawns.back().fields = json.at(group).list()[index].members();
    };
    add("ends", 0, "start", 0, level.start.floor, box_of(point_of(level.start)));
    add("ends", 1, "goal", 0, level.goal.floor, box_of(point_of(level.goal)));
    for (int i = 0; i < count(level.rooms); ++i)
        add("rooms", i, "room", level.rooms[i].id, level.rooms[i].floor, level.rooms[i].box);
    for (int i = 0; i < count(level.locks); ++i) {
        const Lock& lock = level.locks[i];
        Box box = box_of(point_of(lock.cells.empty() ? lock.from : lock.cells[0]));
        for (const Cell cell : lock.cells) box = box_around(box, box_of(point_of(cell)));
        add("locks", i, word_for(lock.kind), lock.id, lock.from.floor, box);
    }
    for (int i = 0; i < count(level.items); ++i) {
        const Item& item = level.items[i];
        add("items", i, word_for(item.kind), item.id, item.at.floor, box_of(point_of(item.at)));
    }
    for (int i = 0; i < count(level.hazards); ++i)
        add("hazards", i, "hazard", i, level.hazards[i].at.floor, box_of(point_of(level.hazards[i].at)));
    for (int i = 0; i < count(level.observers); ++i) {
        const Observer& observer = level.observers[i];
        if (observer.route.empty()) continue;
        add("observers", i, word_for(observer.type), observer.id, observer.floor, {0, 0, 1, 1});
        spawns.back().x = observer.route[0].x;
        spawns.back().y = observer.route[0].y;
        spawns.back().observer = &observer;
    }
    return spawns;
}

}  // namespace skulk::formats
