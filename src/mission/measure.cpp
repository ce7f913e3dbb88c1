// A mission's metrics and its fingerprint. Pins hold the fingerprint, so what is hashed, and its order, cannot change.

#include "mission/mission.hpp"

namespace skulk::mission {
namespace {

// Hashes tags by their words, since their bits depend on the other tags that the rule set has.
void add_tags(Hash& hash, const rules::Tags& tags, const rules::RuleSet& rules) {
    hash.numbers(tags.count());
    for (const std::string& word : rules.tags.words(tags)) hash.text(word);
}

}  // namespace

std::vector<Metric> measure(const Mission& mission, int floors) {
    const int rooms = count(mission.rooms);
    const Buckets exits = exits_of(mission);
    const auto locks = [&](LockKind kind) {
        return count_if(mission.locks, [&](const Lock& lock) { return lock.type.kind == kind; });
    };
    const auto items = [&](ItemKind kind) {
        return count_if(mission.items, [&](const PlannedItem& planned) { return planned.item.kind == kind; });
    };
    std::vector<Metric> metrics;
    metrics.reserve(metric_names.size());
    const auto add = [&](const char* name, int value) { metrics.push_back({name, static_cast<double>(value)}); };
    add("rooms", rooms);
    add("floors", floors);
    add("passages", count(mission.passages));
    add("cycles", count(mission.passages) - rooms + 1);
    add("dead_ends", count_if(numbers_below(rooms), [&](int room) { return count(exits[room]) == 1; }));
    add("goal_distance", distances_from(mission.start, mission, exits)[mission.goal]);
    add("locks", count(mission.locks));
    add("doors", locks(LockKind::door));
    add("secrets", locks(LockKind::secret));
    add("keys", items(ItemKind::key));
    add("objectives", items(ItemKind::objective));
    return metrics;
}

std::string fingerprint(const Mission& mission, const rules::RuleSet& rules) {
    Hash hash;
    hash.numbers(mission.rooms.size(), mission.passages.size(), mission.start, mission.goal);
    for (const Room& room : mission.rooms) {
        add_tags(hash, room.tags, rules);
        if (!room.name.empty()) hash.text(room.name);
        if (room.storey != 0) hash.numbers(room.storey);
    }
    for (const Passage& passage : mission.passages)
        add_tags(hash.numbers(passage.from, passage.to, passage.lock), passage.tags, rules);
    for (const Lock& lock : mission.locks) {
        hash.numbers(lock.type.kind, lock.type.open_when, lock.needs.size())
            .text(lock.type.name)
            .text(lock.switch_name);
        for (const std::string& name : lock.needs) hash.text(name);
    }
    for (const auto& [room, beside_lock, item] : mission.items) {
        hash.numbers(room, beside_lock, item.kind, item.consumed).text(item.name).text(item.type);
    }
    for (const Danger& danger : mission.dangers) hash.numbers(danger.room).text(rules.dangers[danger.type].name);
    for (const Guard& guard : mission.guards) hash.numbers(guard.room, guard.asked.duty);
    return hash.hex();
}

}  // namespace skulk::mission
