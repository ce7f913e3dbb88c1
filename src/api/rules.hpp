#pragma once

// What a public `Rules` holds.

#include <string>
#include <variant>
#include <vector>

#include "arena/evolution/rule_keys.hpp"
#include "building/rules/rule_keys.hpp"
#include "cyclic/rule_keys.hpp"
#include "grammar/rules/grammar.hpp"
#include "rules/source.hpp"
#include "skulk/rules.hpp"

namespace skulk {

using MethodRules =
    std::variant<cyclic::CyclicRules, grammar::GrammarRules, building::BuildingRules, arena::ArenaRules>;

struct RulesData {
    Json document;  // with all that it extends merged in
    MethodRules method;
    std::vector<std::string> warnings;
    std::vector<std::string> files;

    /// Validates a merged document. Throws on the first fault in it.
    static Rules validated(rules::Source source);
};

/// The keys that all methods share.
inline const rules::RuleSet& set_of(const MethodRules& method) {
    return std::visit([](const auto& own) -> const rules::RuleSet& { return own; }, method);
}

inline const rules::RuleSet& set_of(const Rules& rules) { return set_of(data_of(rules).method); }

/// All the keys of rules that are known to be of one method.
template <class OwnRules>
const OwnRules& keys_of(const Rules& rules) {
    return std::get<OwnRules>(data_of(rules).method);
}

}  // namespace skulk
