// A map's metrics and its fingerprint. Pins hold the fingerprint, so what is hashed, and its order, cannot change.

#include "interior/measure.hpp"
#include "base/fixed_point.hpp"
#include "level/rooms.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

// A building's rooms have types in place of layouts.
const std::string& look_of(const Room& room) { return room.layout.empty() ? room.type : room.layout; }

}  // namespace

std::vector<Metric> measure(const Level& level, const mission::Mission& mission, Corridors corridors,
                            int supertile_side) {
    std::vector<std::string_view> layouts;
    long long area = 0;
    for (const Room& room : level.rooms) {
        area += static_cast<long long>(room.box.width) * room.box.height;
        if (!holds(layouts, look_of(room))) layouts.push_back(look_of(room));
    }
    // Twins are neighbouring rooms with the same layout.
    const int twins = count_if(level.passages, [&](const Passage& passage) {
        return look_of(level.rooms[passage.from]) == look_of(level.rooms[passage.to]);
    });
    std::vector<int>& lengths = corridors.lengths;
    std::sort(lengths.begin(), lengths.end());
    const auto metric = [](const char* name, int value) { return Metric{name, static_cast<double>(value)}; };
    return {metric("hazards", count(level.hazards)),
            {"hallways_per_room", ratio(std::accumulate(lengths.begin(), lengths.end(), 0LL),
                                        static_cast<long long>(supertile_side) * count(level.rooms))},
            metric("median_corridor", lengths[lengths.size() / 2]),
            metric("longest_corridor", lengths.back()),
            {"sprawl", ratio(lengths.back(), whole_root(area))},
            metric("subways", corridors.subways),
            metric("goal_gap", gap_between(level.rooms[mission.start].box, level.rooms[mission.goal].box)),
            metric("layouts", count(layouts)),
            metric("twins", twins)};
}

std::vector<Metric> measure_decor(const Level& level) {
    long long cells = 0;
    long long furniture = 0;
    long long walkable = 0;
    long long lit = 0;
    for (const Room& room : level.rooms) {
        for (const Box& part : room.outdoor ? std::span<const Box>() : parts_of(room)) {
            each_in(part, [&](Point at) {
                const Cell cell = on_floor(at, room.floor);
                const char kind = level.at(cell);
                if (kind == terrain::outside || kind == terrain::wall || kind == terrain::doorway) return;
                ++cells;
                furniture += kind == terrain::cover || kind == terrain::low_furniture ? 1 : 0;
                walkable += terrain::walkable(kind) ? 1 : 0;
                lit += terrain::walkable(kind) && !is_dark(level, cell) ? 1 : 0;
            });
        }
    }
    return {{"furniture", ratio(furniture, cells)}, {"lit", ratio(lit, walkable)}};
}

std::string fingerprint(const Level& level) {
    Hash hash;
    const auto cell = [&](Cell at) -> Hash& { return hash.numbers(at.x, at.y, at.floor); };
    hash.numbers(level.width, level.height, level.locks.size(), level.items.size(), level.hazards.size());
    for (const Floor& floor : level.floors) hash.numbers(floor.storey).text(floor.cells);
    cell(level.start);
    cell(level.goal);
    for (const Room& room : level.rooms) {
        hash.numbers(room.floor, room.box.x, room.box.y, room.box.width, room.box.height).text(room.layout);
    }
    for (const Lock& lock : level.locks) {
        cell(lock.from).numbers(lock.kind, lock.ticks, lock.cells.size());
        for (const Cell at : lock.cells) cell(at);
    }
    for (const Item& item : level.items) cell(item.at).numbers(item.kind, item.uses, item.ticks).text(item.name);
    for (const Hazard& hazard : level.hazards) cell(hazard.at).text(hazard.type).text(hazard.disabled_by);
    for (const Prop& prop : level.props)
        hash.numbers(prop.floor, prop.box.x, prop.box.y, prop.box.width, prop.box.height).text(prop.type);
    for (const Spawn& spawn : level.spawns) cell(spawn.at).text(spawn.type);
    for (const Light& light : level.lights) cell(light.at).numbers(to_fixed(light.range)).text(light.type);
    return hash.hex();
}

}  // namespace skulk::interior
