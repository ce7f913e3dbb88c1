// There is one checksum for the whole level, one for each floor and one for each room.

#include "formats/tiled/record.hpp"

#include "base/fixed_point.hpp"
#include "base/hash.hpp"
#include "formats/json/fields.hpp"
#include "level/rooms.hpp"
#include "level/terrain.hpp"
#include "skulk/formats.hpp"

namespace skulk::formats {
namespace {

std::string checksum_of_level(const Level& level) { return Hash().text(to_json(level)).hex(); }

std::vector<std::string> checksums_of_floors(const Level& level) {
    std::vector<Hash> hashes(level.floors.size());
    for (const Light& light : level.lights)
        hashes[light.at.floor].numbers(light.at.x, light.at.y, to_fixed(light.range));
    for (const Lock& lock : level.locks) hashes[lock.from.floor].numbers(lock.cells[0].x, lock.cells[0].y);
    std::vector<std::string> checksums;
    checksums.reserve(hashes.size());
    for (int floor = 0; floor < count(hashes); ++floor)
        checksums.push_back(hashes[floor].text(level.floors[floor].cells).hex());
    return checksums;
}

std::string checksum_of_room(const Level& level, const Room& room) {
    Hash hash;
    for (const Box& part : parts_of(room)) {
        for (int y = part.y; y < part.y + part.height; ++y)
            hash.text(terrain::row(level, room.floor, y).substr(part.x, part.width));
    }
    return hash.hex().substr(0, 8);
}

template <class Thing>
void write_order(JsonWriter& json, std::string_view list, const std::vector<Thing>& things) {
    std::vector<int> ids;
    ids.reserve(things.size());
    for (const Thing& thing : things) ids.push_back(thing.id);
    if (!std::is_sorted(ids.begin(), ids.end())) json.field(cat("order_of_", list), ids);
}

}  // namespace

std::string record_of(const Level& level) {
    std::string out;
    JsonWriter json(out, 0);
    json.open('{');
    json.field("level", checksum_of_level(level));
    json.field("floors", checksums_of_floors(level));
    json.key("rooms").open('[');
    for (const Room& room : level.rooms) json.value(cat(room.id, ' ', checksum_of_room(level, room)));
    json.close(']');
    write_order(json, "rooms", level.rooms);
    write_order(json, "locks", level.locks);
    write_order(json, "items", level.items);
    write_order(json, "observers", level.observers);
    write_order(json, "props", level.props);
    write_order(json, "spawns", level.spawns);
    write_order(json, "lights", level.lights);
    json.close('}');
    return out;
}

std::optional<Edits> edits_since(const Json* record, const Level& level) {
    if (record == nullptr) return Edits{};
    const bool has_ends = level.contains(level.start) && level.contains(level.goal);
    if (has_ends && text_of(*record, "level") == checksum_of_level(level)) return std::nullopt;
    Edits edits;
    const std::vector<std::string> before = texts_of(*record, "floors");
    const std::vector<std::string> now = checksums_of_floors(level);
    for (int floor = 0; floor < count(now); ++floor) {
        if (floor >= count(before) || before[floor] != now[floor]) edits.floors.insert(floor);
    }
    const std::vector<std::string> listed_rooms = texts_of(*record, "rooms");
    const std::set<std::string> rooms(listed_rooms.begin(), listed_rooms.end());
    for (const Room& room : level.rooms) {
        if (!rooms.contains(cat(room.id, ' ', checksum_of_room(level, room)))) edits.rooms.insert(room.id);
    }
    return edits;
}

std::vector<int> order_in(const Json* record, std::string_view list) {
    std::vector<int> ids;
    if (record == nullptr) return ids;
    for (const Json& id : list_of(*record, cat("order_of_", list))) ids.push_back(id.whole(-any_number, any_number));
    return ids;
}

}  // namespace skulk::formats
