#pragma once

// Unique names for the keys, switches and rooms that rules make again and again.

#include <map>
#include <string>

#include "mission/mission.hpp"

namespace skulk::mission {

/// Hands out names that differ from all before: "brass", then "brass_2", and so on.
class Namer {
public:
    Namer() = default;

    /// Makes a namer for keys and switches, in which the names that the rule set shares across the level are taken.
    explicit Namer(const rules::RuleSet& rules) {
        for (const rules::Name& name : rules.shared_names) take(name.text);
    }

    /// Marks a name as taken, so that `fresh` never returns it.
    void take(const std::string& name) { uses_.try_emplace(name, 1); }

    /// Takes and returns `base` if it is free, or else `base` with the next number that makes it so.
    std::string fresh(const std::string& base) {
        int& uses = uses_[base];
        if (++uses == 1) return base;
        while (!uses_.try_emplace(cat(base, '_', uses), 1).second) ++uses;
        return cat(base, '_', uses);
    }

private:
    std::map<std::string, int, std::less<>> uses_;  // For each name taken, the last number used with it.
};

}  // namespace skulk::mission
