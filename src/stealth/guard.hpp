#pragma once

// Guards a designer's own map: the work behind `skulk::guard`.

#include <string_view>

#include "rules/rule_set.hpp"
#include "skulk/stealth.hpp"

namespace skulk::stealth {

/// Replaces the level's observers, run and stealth metrics, as `skulk::guard` describes. Throws
/// an input error if the options or the level are bad, or the rules have no security. Throws `unmet` if the level is
/// not sound, or no attempt gives a run within the rules' bounds.
void guard_level(Level& level, const rules::RuleSet& set, std::string_view seed, const GuardOptions& options);

}  // namespace skulk::stealth
