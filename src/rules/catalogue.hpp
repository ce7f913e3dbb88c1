#pragma once

// The named things that patterns and graphs refer to: "keys", "locks", "tools" and "dangers".

#include "rules/rule_set.hpp"

namespace skulk::rules {

/// Reads the lock types, keys, tools and dangers, which patterns and steps refer to.
void read_catalogue(const Json& document, RuleSet& rules);

/// The "weight" of an entry of a catalogue, in thousandths. It is 1 where the entry has none.
int weight_of(const Json& json);

/// Reads the kind or type of a lock in a pattern or a graph, and its settings. Checks that it has the "needs" or the
/// "switch" that go with its kind, but leaves those names to the caller.
LockType read_lock_in_use(const Json& json, const std::vector<LockType>& types);

/// Reads a name or a list of names. Null stands for none.
std::vector<std::string> names_in(const Json* json);

/// Reads the "duty" and the "type" of an object that asks for a guard. Either may be missing.
AskedGuard read_guard_keys(const Json& json, const RuleSet& rules);

/// Reads an element of a room's "guards": a duty, "any", a type of guard, or an object with a "duty" and a "type".
AskedGuard read_asked_guard(const Json& json, const RuleSet& rules);

/// Gives an item that a room lists what its tool or its shared name has, and then the "properties" of its own object.
void complete_item(Item& item, const Json& json, const RuleSet& rules);

/// Adds the "spawns" of a layout or a room type to the rule set's, with its name in `owner`.
void read_spawns_of_rooms(const Json& json, std::string SpawnRule::*owner, RuleSet& rules);

}  // namespace skulk::rules
