// Takes each thing's fields from the level's own JSON, so that an export has whatever that has, extras included.

#include "formats/engine/entities.hpp"

#include "base/geometry.hpp"
#include "formats/json/level_json.hpp"
#include "level/words.hpp"

namespace skulk::formats {

std::vector<Entity> entities_of(const Level& level) {
    const Json json = json_without_rows(level);
    std::vector<Entity> entities;
    const auto add = [&](const std::string& group, int index, std::string_view type, int id, int floor,
                         const Box& box) {
        entities.push_back({group, std::string(type), group == "ends" ? std::string(type) : cat(type, '_', id), floor,
                            box.x + (box.width - 1) / 2.0, box.y + (box.height - 1) / 2.0, box.width, box.height});
        if (group != "ends") entities.back().fields = json.at(group).list()[index].members();
    };
    add("ends", 0, "start", 0, level.start.floor, box_of(point_of(level.start)));
    add("ends", 1, "goal", 0, level.goal.floor, box_of(point_of(level.goal)));
    for (int i = 0; i < count(level.rooms); ++i) {
        const Room& room = level.rooms[i];
        add("rooms", i, "room", room.id, room.floor, room.box);
        entities.back().parts = room.parts;
    }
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
        entities.back().x = observer.route[0].x;
        entities.back().y = observer.route[0].y;
        entities.back().observer = &observer;
        entities.back().facing = observer.route[0].facing;
    }
    for (int i = 0; i < count(level.props); ++i) {
        const Prop& prop = level.props[i];
        add("props", i, "prop", prop.id, prop.floor, prop.box);
        entities.back().facing = prop.facing;
    }
    for (int i = 0; i < count(level.spawns); ++i) {
        const Spawn& spawn = level.spawns[i];
        add("spawns", i, "spawn", spawn.id, spawn.at.floor, box_of(point_of(spawn.at)));
    }
    for (int i = 0; i < count(level.lights); ++i) {
        const Light& light = level.lights[i];
        add("lights", i, "light", light.id, light.at.floor, box_of(point_of(light.at)));
    }
    return entities;
}

std::vector<Json> lighting_of(const Level& level, int floor) {
    const std::string& lit = level.floors[floor].lit;
    if (lit.empty()) return {};
    Json rows{Json::Type::list, 0, 0, "", "lit"};
    for (std::size_t first = 0; first < lit.size(); first += level.width)
        rows.children.push_back({Json::Type::text, 0, 0, lit.substr(first, level.width)});
    return {rows};
}

}  // namespace skulk::formats
