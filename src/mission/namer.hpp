#pragma once

#include <map>
#include <string>

#include "mission/mission.hpp"

namespace skulk::mission {

/// Hands out names: "brass", then "brass_2", and so on.
class Namer {
public:
    Namer() = default;

    /// For keys and switches: the rule set's level-wide names are taken from the start.
    explicit Namer(const rules::RuleSet& rules) {
        for (const rules::Name& name : rules.shared_names) take(name.text);
    }

    void take(const std::string& name) { uses_.try_emplace(name, 1); }

    std::string fresh(const std::string& base) {
        int& uses = uses_[base];
        if (++uses == 1) return base;
        while (!uses_.try_emplace(cat(base, '_', uses), 1).second) ++uses;
        return cat(base, '_', uses);
    }

private:
    std::map<std::string, int, std::less<>> uses_;
};

}  // namespace skulk::mission
