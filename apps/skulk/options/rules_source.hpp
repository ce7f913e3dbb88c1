#pragma once

// The arguments that choose a command's rules.

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "io/protected_files.hpp"
#include "skulk/rules.hpp"

namespace skulk::cli {

/// The RULES argument and --set.
struct RulesSource {
    std::optional<std::string> name;
    std::vector<std::string> overrides;

    /// Appends both to a command's options. `help` describes the argument.
    void add_to(std::vector<Option>& options, const std::string& help);

    /// Loads the rules, or the built-in set `otherwise` if none are named. The name "-" reads standard input. Reports
    /// the rules' warnings, and adds their files to `inputs`. Throws if they are not valid.
    [[nodiscard]] Rules load(const std::string& otherwise, ProtectedFiles& inputs) const;
};

}  // namespace skulk::cli
