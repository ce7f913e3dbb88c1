#pragma once

// The man page and the bash completion, written from the commands' own descriptions so that they cannot fall behind.

#include <string>
#include <vector>

#include "command.hpp"

namespace skulk::cli {

std::string man_page(const std::vector<Command>& commands);
std::string bash_completion(const std::vector<Command>& commands);

}  // namespace skulk::cli
