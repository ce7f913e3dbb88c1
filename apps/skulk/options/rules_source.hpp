#pragma once

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "skulk/rules.hpp"

namespace skulk::cli {

/// The RULES argument and --set.
struct RulesSource {
    std::optional<std::string> name;
    std::vector<std::string> overrides;

    void add_to(std::vector<Option>& options, const std::string& help);

    /// "-" reads standard input.
    [[nodiscard]] Rules load(const std::string& otherwise) const;
};

}  // namespace skulk::cli
