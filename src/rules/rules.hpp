#pragma once

#include "rules/rule_set.hpp"
#include "skulk/rules.hpp"

namespace skulk {

struct Rules::Data {
    Json document;
    rules::RuleSet set;
};

}  // namespace skulk
