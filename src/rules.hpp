#pragma once

#include "rules/rule_set.hpp"
#include "skulk/rules.hpp"

namespace skulk {

struct RulesData {
    Json document;
    rules::RuleSet set;
    std::vector<std::string> warnings;
};

inline const rules::RuleSet& set_of(const Rules& rules) { return data_of(rules).set; }

}  // namespace skulk
