#pragma once

// Catches options that are given as empty, which is what an unset variable in a script leaves behind.

#include <string>
#include <vector>

#include "command.hpp"

namespace skulk::cli {

/// Throws if an argument is empty, or if an option is written as `--name=` or `-n=`. `arguments` lacks the program's
/// name.
void refuse_empty_values(const std::vector<std::string>& arguments, const std::vector<Command>& commands);

}  // namespace skulk::cli
