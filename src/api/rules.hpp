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
    // Unlike `std::visit`, this cannot throw.
    if (const auto* own = std::get_if<cyclic::CyclicRules>(&method)) return *own;
    if (const auto* own = std::get_if<grammar::GrammarRules>(&method)) return *own;
    if (const auto* own = std::get_if<building::BuildingRules>(&method)) return *own;
    return *std::get_if<arena::ArenaRules>(&method);
}

inline const rules::RuleSet& set_of(const Rules& rules) { return set_of(data_of(rules).method); }

/// How the rules furnish and light their rooms, or null if they make arenas.
inline const interior::Decor* decor_of(const MethodRules& method) {
    if (const auto* own = std::get_if<cyclic::CyclicRules>(&method)) return &own->decor;
    if (const auto* own = std::get_if<grammar::GrammarRules>(&method)) return &own->decor;
    if (const auto* own = std::get_if<building::BuildingRules>(&method)) return &own->decor;
    return nullptr;
}

inline const interior::Decor* decor_of(const Rules& rules) { return decor_of(data_of(rules).method); }

/// All the keys of rules that are known to be of one method.
template <class OwnRules>
const OwnRules& keys_of(const Rules& rules) {
    return std::get<OwnRules>(data_of(rules).method);
}

}  // namespace skulk
