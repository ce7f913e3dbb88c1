// Sectors and the locks between them form a directed graph, in which an earlier sector dominates a later one.

#include "building/mission/sectors.hpp"

#include "level/words.hpp"

namespace skulk::building {
namespace {

int number_sectors(const mission::Mission& mission, std::vector<int>& sector_of) {
    Sets sets(count(mission.rooms));
    for (const mission::Passage& passage : mission.passages) {
        if (passage.lock == none) sets.join(passage.from, passage.to);
    }
    return sets.number(sector_of);
}

std::vector<Arc> locks_as_arcs(const mission::Mission& mission, const std::vector<int>& sector_of) {
    std::vector<Arc> arcs;
    for (const mission::Passage& passage : mission.passages) {
        if (passage.lock == none) continue;
        arcs.push_back({sector_of[passage.from], sector_of[passage.to]});
        if (!is_one_way(mission.locks[passage.lock].type.kind))
            arcs.push_back({sector_of[passage.to], sector_of[passage.from]});
    }
    return arcs;
}

}  // namespace

Sectors::Sectors(const mission::Mission& mission)
    : sectors_(number_sectors(mission, sector_of_)),
      dominators_(sectors_, locks_as_arcs(mission, sector_of_), sector_of_[mission.start]),
      keys_(sectors_) {
    const auto is_used_up = [&](const std::string& name) {
        return any_of(mission.items,
                      [&](const mission::PlannedItem& each) { return each.item.consumed && each.item.name == name; });
    };
    keys_[sector_of_[mission.start]].emplace();
    for (bool grew = true; grew;) {
        grew = false;
        for (const mission::Passage& passage : mission.passages) {
            const auto& before = keys_[sector_of_[passage.from]];
            if (!before || keys_[sector_of_[passage.to]]) continue;
            const mission::Lock& lock = mission.locks[passage.lock];
            if (lock.type.kind != LockKind::door || any_of(lock.needs, is_used_up)) continue;
            std::vector<std::string> keys = *before;
            for (const std::string& name : lock.needs) {
                const auto times = [&](const std::vector<std::string>& names) {
                    return std::count(names.begin(), names.end(), name);
                };
                if (times(keys) < times(lock.needs)) keys.push_back(name);
            }
            keys_[sector_of_[passage.to]] = std::move(keys);
            grew = true;
        }
    }
}

}  // namespace skulk::building
