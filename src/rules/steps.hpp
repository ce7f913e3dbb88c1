#pragma once

// The rule keys "steps" and "patterns": what is applied to a mission, and in which order.

#include "rules/rule_set.hpp"

namespace skulk::rules {

/// Reads "patterns", and the "steps" that apply them.
void read_patterns_and_steps(const Json& document, RuleSet& rules);

/// Returns the list of "steps". Fails if it is too long, or holds anything but objects.
const std::vector<Json>& steps_of(const Json& document);

/// Whether a step's "times" is a word such as "fill".
bool is_open_count(const Json& times);

/// One of the patterns or rules that a step may apply.
struct Choice {
    const Json* json = nullptr;  // where the step names it
    int index = 0;               // among the known names
    int weight = 0;
};

/// Reads a step's "apply": a name, a list of names, or names with weights. Those that weigh 0 are left out.
std::vector<Choice> read_choices(const Json& apply, const std::vector<std::string>& known, std::string_view noun);

}  // namespace skulk::rules
