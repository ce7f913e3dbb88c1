#pragma once

// Writes the man page and the bash completion from the commands' own descriptions, so that they cannot fall behind.

#include <string>
#include <vector>

#include "command.hpp"

namespace skulk::cli {

/// Returns the man page, in roff.
std::string man_page(const std::vector<Command>& commands);

/// Returns a script that completes commands, options and their values in bash.
std::string bash_completion(const std::vector<Command>& commands);

}  // namespace skulk::cli
