// Looks for anything that version 1 has no place for.

#include "level/version.hpp"

#include "base/lists.hpp"
#include "level/terrain.hpp"

namespace skulk {
namespace {

bool has_second_version_fields(const Level& level) {
    const auto has_properties = [](const auto& thing) { return !thing.properties.empty(); };
    return !level.props.empty() || !level.spawns.empty() || !level.lights.empty() ||
           any_of(level.floors, [](const Floor& floor) { return !floor.lit.empty(); }) ||
           any_of(level.rooms,
                  [&](const Room& room) {
                      return !room.parts.empty() || !room.type.empty() || !room.zone.empty() || room.outdoor ||
                             room.turn || has_properties(room);
                  }) ||
           any_of(level.passages, [](const Passage& passage) { return !passage.doors.empty(); }) ||
           any_of(level.items, [&](const Item& item) { return item.required || has_properties(item); }) ||
           any_of(level.observers,
                  [&](const Observer& each) {
                      return each.dark_range || !each.guard_type.empty() || has_properties(each);
                  }) ||
           any_of(level.locks, has_properties) || any_of(level.hazards, has_properties);
}

}  // namespace

int version_of(const Level& level) {
    int version = std::max(level.version, has_second_version_fields(level) ? 2 : 1);
    for (const terrain::Kind& kind : terrain::kinds) {
        const auto has_it = [&](const Floor& floor) { return floor.cells.find(kind.character) != std::string::npos; };
        if (kind.version > version && any_of(level.floors, has_it)) version = kind.version;
    }
    return version;
}

}  // namespace skulk
