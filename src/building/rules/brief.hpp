#pragma once

// Refuses a brief that no building could meet, before any seed is tried.

#include "building/rules/rule_keys.hpp"

namespace skulk::building {

/// Throws `unmet`, naming the keys that clash. It tests only what is sure to fail, so a brief that passes may still
/// find no plan. `document` is the merged rule document, for the lines of those keys.
void check_brief(const BuildingRules& rules, const Json& document);

}  // namespace skulk::building
