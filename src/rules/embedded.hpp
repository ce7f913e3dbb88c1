#pragma once

#include <span>

#include "base/embedded.hpp"

namespace skulk::rules {

/// The files of rules/, sorted by path. The build writes this function.
std::span<const EmbeddedFile> embedded_files();

}  // namespace skulk::rules
