#include "rules_source.hpp"

#include <iostream>

namespace skulk::cli {

void RulesSource::add_to(std::vector<Option>& options, const std::string& help) {
    options.push_back({"RULES", "", help, &name});
    options.push_back({"--set", "PATH=VALUE", "Override a rule, as in --set rooms=40 --set map.tile=6", &overrides});
}

Rules RulesSource::load(const std::string& otherwise) const {
    if (name != "-") return Rules::load(name.value_or(otherwise), {overrides});
    // More than any rule file may hold, so that the library is the one to refuse.
    std::string bytes(5U << 20U, '\0');
    std::cin.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    bytes.resize(static_cast<std::size_t>(std::cin.gcount()));
    return Rules::parse(bytes, "stdin", {overrides});
}

}  // namespace skulk::cli
