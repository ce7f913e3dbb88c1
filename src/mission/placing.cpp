// Adds a lock to a mission, with the switch that its type may come with.

#include "mission/placing.hpp"

#include "level/words.hpp"

namespace skulk::mission {

void add_lock(Mission& mission, int passage, Lock lock, Namer& namer) {
    if (!lock.type.switch_beside.empty() && lock.switch_name.empty()) {
        const std::string name = namer.fresh(lock.type.switch_beside);
        mission.items.push_back({none, count(mission.locks), {0, ItemKind::switch_, name, lock.type.switch_beside}});
        // A toggle or timed lock follows its switch. Any other kind needs it, as it would a key.
        (is_switched(lock.type.kind) ? lock.switch_name : lock.needs.emplace_back()) = name;
    }
    mission.passages[passage].lock = count(mission.locks);
    mission.locks.push_back(std::move(lock));
}

}  // namespace skulk::mission
