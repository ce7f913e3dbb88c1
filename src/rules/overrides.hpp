#pragma once

// The command line's `--set`: a change to one value of a merged rule document.

#include <string>

#include "json/json.hpp"

namespace skulk::rules {

/// Applies "PATH=VALUE". The path leads through objects, which are made where they are missing, and through lists by
/// index.
void apply_override(Json& document, const std::string& setting);

}  // namespace skulk::rules
