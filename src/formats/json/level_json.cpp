// Writes a level in the JSON format of docs/formats.md.

#include "formats/json/level_json.hpp"

#include "formats/json/fields.hpp"
#include "level/terrain.hpp"
#include "level/validity.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using Lines = JsonWriter::Lines;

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
    int floor = 0;
    json.objects("floors", level.floors, [&](const Floor& each) {
        json.field("storey", each.storey);
        json.key("rows").open('[', Lines::always);
        for (int y = 0; y < rows; ++y) json.plain_text(terrain::row(level, floor, y));
        json.close(']');
        ++floor;
    });
    json.field("start", level.start);
    json.field("goal", level.goal);
    if (level.rooms.empty() && level.passages.empty()) return;
    json.objects("rooms", level.rooms, [&](const Room& room) {
        json.field("id", room.id);
        json.field("floor", room.floor);
        json.key("box").row(room.box.x, room.box.y, room.box.width, room.box.height);
        json.field_unless_empty("layout", room.layout);
        json.field_unless_empty("name", room.name);
        json.field("tags", room.tags);
    });
    json.objects("passages", level.passages, [&](const Passage& passage) {
        json.field("id", passage.id);
        json.field("from", passage.from);
        json.field("to", passage.to);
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
    });
    json.objects("hazards", level.hazards, [&](const Hazard& hazard) {
        json.field("type", hazard.type);
        json.field("at", hazard.at);
        json.field_unless_empty("disabled_by", hazard.disabled_by);
    });
}

void write_security(JsonWriter& json, const Level& level) {
    json.objects("observers", level.observers, [&](const Observer& observer) {
        json.field("id", observer.id);
        json.field("type", word_for(observer.type));
        json.field_unless_empty("duty", observer.duty);
        json.field("floor", observer.floor);
        json.field("range", observer.range);
        json.field("fov", observer.fov);
        json.field_unless_empty("disabled_by", observer.disabled_by);
        json.key("route").open('[');
        for (const Keyframe& frame : observer.route) json.row(frame.tick, frame.x, frame.y, frame.facing);
        json.close(']');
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
    std::string out;
    out.reserve(static_cast<std::size_t>(level.width + 8) * level.height * level.floors.size() + 1024 +
                200 * (level.rooms.size() + level.locks.size() + level.items.size()) + 64 * level.hazards.size() +
                200 * level.observers.size() + 28 * keyframes + (level.run ? level.run->steps.size() : 0));
    write_level(out, level, options.pretty, level.height);
    return out;
}

}  // namespace skulk
