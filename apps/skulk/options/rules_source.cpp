// Leaves files and built-in sets to the library, and reads only standard input itself.

#include "options/rules_source.hpp"

#include "io/console.hpp"
#include "io/files.hpp"

namespace skulk::cli {

void RulesSource::add_to(std::vector<Option>& options, const std::string& help) {
    options.push_back({"RULES", "", help, &name});
    options.push_back(
        {"--set", "PATH=VALUE", "Override a rule; may be repeated. The value is JSON, or else text", &overrides});
}

Rules RulesSource::load(const std::string& otherwise, ProtectedFiles& inputs) const {
    Rules rules = name == "-" ? Rules::parse(read_whole("-", 4), standard_input_name, {overrides})
                              : Rules::load(name.value_or(otherwise), {overrides});
    for (const std::string& warning : rules.warnings()) report_warning(warning);
    inputs.add_rules(rules, name.value_or(otherwise));
    return rules;
}

}  // namespace skulk::cli
