// A map's metrics and its fingerprint. Pins hold the fingerprint, so what is hashed, and its order, cannot change.

#include "interior/measure.hpp"
#include "base/fixed_point.hpp"

namespace skulk::interior {
namespace {

// The number of cells between two boxes, along the axis on which they are farther apart.
int gap_between(const Box& a, const Box& b) {
    const Box both = box_around(a, b);
    return std::max({0, both.width - a.width - b.width, both.height - a.height - b.height});
}

// A building's rooms have types in place of layouts.
const std::string& look_of(const Room& room) { return room.layout.empty() ? room.type : room.layout; }

}  // namespace

std::vector<Metric> measure(const Level& level, const mission::Mission& mission, Corridors corridors, int supertile) {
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
                                        static_cast<long long>(supertile) * count(level.rooms))},
            metric("median_corridor", lengths[lengths.size() / 2]),
            metric("longest_corridor", lengths.back()),
            {"sprawl", ratio(lengths.back(), whole_root(area))},
            metric("subways", corridors.subways),
            metric("goal_gap", gap_between(level.rooms[mission.start].box, level.rooms[mission.goal].box)),
            metric("layouts", count(layouts)),
            metric("twins", twins)};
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
    return hash.hex();
}

}  // namespace skulk::interior
