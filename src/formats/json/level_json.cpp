// Writes a level in the JSON format of docs/formats.md.

#include "formats/json/level_json.hpp"

#include "formats/json/fields.hpp"
#include "level/validity.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using Lines = JsonWriter::Lines;

void write_box(JsonWriter& json, const Box& box) { json.row(box.x, box.y, box.width, box.height); }

// Writes a thing's properties, unless it has none. An object without a quote has no members.
void write_properties(JsonWriter& json, const Properties& properties) {
    if (properties.find('"') != std::string::npos) json.extras({{"properties", properties}});
}

// Writes the first `rows` rows of a grid of characters, each on a line of its own.
void write_rows(JsonWriter& json, std::string_view key, std::string_view cells, std::size_t width, int rows) {
    json.key(key).open('[', Lines::always);
    for (int y = 0; y < rows; ++y) json.plain_text(cells.substr(y * width, width));
    json.close(']');
}

void write_room(JsonWriter& json, const Room& room) {
    json.field("id", room.id);
    json.field("floor", room.floor);
    json.field_unless_empty("type", room.type);
    json.field_unless_empty("zone", room.zone);
    json.field_unless_empty("outdoor", room.outdoor);
    write_box(json.key("box"), room.box);
    if (!room.parts.empty()) {
        json.key("parts").open('[', Lines::never);
        for (const Box& part : room.parts) write_box(json, part);
        json.close(']');
    }
    json.field_unless_empty("layout", room.layout);
    if (room.turn) {
        json.field("turn", *room.turn);
        json.field("mirror", room.mirror);
    }
    json.field_unless_empty("name", room.name);
    json.field("tags", room.tags);
    write_properties(json, room.properties);
}

void write_header(JsonWriter& json, const Level& level) {
    formats::write_format(json, formats::level_format, formats::version_for(level));
    formats::write_record(json, level);
    json.field("cell_metres", level.cell_metres);
    json.field("tick_seconds", level.tick_seconds);
}

// Writes the floors, with the first `rows` rows of each, and the room graph.
void write_map(JsonWriter& json, const Level& level, int rows) {
    json.field("width", level.width);
    json.field("height", level.height);
    json.objects("floors", level.floors, [&](const Floor& each) {
        json.field("storey", each.storey);
        write_rows(json, "rows", each.cells, level.width, rows);
        if (!each.lit.empty()) write_rows(json, "lit", each.lit, level.width, rows);
    });
    json.field("start", level.start);
    json.field("goal", level.goal);
    if (level.rooms.empty() && level.passages.empty()) return;
    json.objects("rooms", level.rooms, [&](const Room& room) { write_room(json, room); });
    json.objects("passages", level.passages, [&](const Passage& passage) {
        json.field("id", passage.id);
        json.field("from", passage.from);
        json.field("to", passage.to);
        json.field_unless_empty("doors", passage.doors);
        json.field("tags", passage.tags);
    });
}

void write_things(JsonWriter& json, const Level& level) {
    json.objects("locks", level.locks, [&](const Lock& lock) {
        json.field("id", lock.id);
        json.field("kind", word_for(lock.kind));
        json.field_unless_empty("type", lock.type);
        if (lock.passage) json.field("passage", *lock.passage);
        json.field("cells", lock.cells);
        json.field("from", lock.from);
        if (lock.kind == LockKind::door || !lock.needs.empty()) json.field("needs", lock.needs);
        json.field_unless_empty("switch", lock.switch_name);
        if (lock.kind == LockKind::toggle) json.field("open_when", lock.open_when);
        if (lock.kind == LockKind::timed) json.field("ticks", lock.ticks);
        write_properties(json, lock.properties);
    });
    json.objects("items", level.items, [&](const Item& item) {
        json.field("id", item.id);
        json.field("kind", word_for(item.kind));
        json.field_unless_empty("name", item.name);
        json.field_unless_empty("type", item.type);
        json.field("at", item.at);
        json.field_unless_empty("consumed", item.consumed);
        json.field_unless_empty("uses", item.uses);
        json.field_unless_empty("ticks", item.ticks);
        json.field_unless_empty("required", item.required);
        write_properties(json, item.properties);
    });
    json.objects("hazards", level.hazards, [&](const Hazard& hazard) {
        json.field("type", hazard.type);
        json.field("at", hazard.at);
        json.field_unless_empty("disabled_by", hazard.disabled_by);
        write_properties(json, hazard.properties);
    });
}

// Writes the props, spawns and lights. An empty list is left out, since version 1 has none of them.
void write_furnishings(JsonWriter& json, const Level& level) {
    const auto list = [&](std::string_view key, const auto& things, auto write_rest) {
        if (things.empty()) return;
        json.objects(key, things, [&](const auto& thing) {
            json.field("id", thing.id);
            json.field_unless_empty("type", thing.type);
            write_rest(thing);
        });
    };
    list("props", level.props, [&](const Prop& prop) {
        json.field("floor", prop.floor);
        write_box(json.key("box"), prop.box);
        json.field("facing", prop.facing);
        write_properties(json, prop.properties);
    });
    list("spawns", level.spawns, [&](const Spawn& spawn) {
        json.field("at", spawn.at);
        write_properties(json, spawn.properties);
    });
    list("lights", level.lights, [&](const Light& light) {
        json.field("at", light.at);
        json.field("range", light.range);
    });
}

void write_security(JsonWriter& json, const Level& level) {
    json.objects("observers", level.observers, [&](const Observer& observer) {
        json.field("id", observer.id);
        json.field("type", word_for(observer.type));
        json.field_unless_empty("guard_type", observer.guard_type);
        json.field_unless_empty("duty", observer.duty);
        json.field("floor", observer.floor);
        json.field("range", observer.range);
        if (observer.dark_range) json.field("dark_range", *observer.dark_range);
        json.field("fov", observer.fov);
        json.field_unless_empty("disabled_by", observer.disabled_by);
        json.key("route").open('[');
        for (const Keyframe& frame : observer.route) json.row(frame.tick, frame.x, frame.y, frame.facing);
        json.close(']');
        write_properties(json, observer.properties);
    });
    if (!level.run) return;
    json.key("run").open('{', Lines::never);
    json.field("steps", level.run->steps);
    json.extras(level.run->extras);
    json.close('}');
}

void write_level(std::string& out, const Level& level, bool pretty, int rows) {
    JsonWriter json(out, pretty ? 2 : 0);
    json.open('{');
    write_header(json, level);
    write_map(json, level, rows);
    write_things(json, level);
    write_furnishings(json, level);
    write_security(json, level);
    json.extras(level.extras);
    json.close('}');
    out += '\n';
}

}  // namespace

Json formats::json_without_rows(const Level& level) {
    std::string out;
    write_level(out, level, false, 0);
    return parse_json(std::move(out), "level");
}

std::string to_json(const Level& level, const JsonOptions& options) {
    require_form(level);
    // Space is reserved for about the whole text, so that a large level is not copied as it grows.
    std::size_t keyframes = 0;
    for (const Observer& observer : level.observers) keyframes += observer.route.size();
    std::size_t grids = 0;
    for (const Floor& floor : level.floors) grids += floor.lit.empty() ? 1 : 2;
    std::string out;
    out.reserve(static_cast<std::size_t>(level.width + 8) * level.height * grids + 1024 +
                80 * (level.props.size() + level.spawns.size() + level.lights.size()) +
                200 * (level.rooms.size() + level.locks.size() + level.items.size()) + 64 * level.hazards.size() +
                200 * level.observers.size() + 28 * keyframes + (level.run ? level.run->steps.size() : 0));
    write_level(out, level, options.pretty, level.height);
    return out;
}

}  // namespace skulk
