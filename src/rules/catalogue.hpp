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

}  // namespace skulk::rules
