#include "map/map.hpp"

namespace skulk::map {

Map build(const mission::Mission& mission, const layout::Layout& layout, const rules::RuleSet& rules, Random random) {
    const std::vector<Supertile> supertiles = plan_supertiles(mission, layout, rules, random);
    std::vector<Tiles> tiles;
    tiles.reserve(supertiles.size());
    for (const Supertile& supertile : supertiles) tiles.push_back(lay_tiles(supertile, rules, random));
    Shell shell = build_subtiles(mission, layout, supertiles, tiles, rules);
    furnish(shell, mission, rules, random);
    return {std::move(shell.level), std::move(shell.posts)};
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
    return hash.hex();
}

}  // namespace skulk::map
