#pragma once

#include "rules/rule_set.hpp"
#include "skulk/rules.hpp"

namespace skulk {

struct Rules::Data {
    Json document;
    rules::RuleSet set;
    std::vector<std::string> warnings;
};

}  // namespace skulk
