#pragma once

// The editions and schemas, which the build puts into the library so that it needs no files of its own.

#include <span>

#include "base/embedded.hpp"

namespace skulk::rules {

/// The files of rules/, sorted by path. The build writes this function.
std::span<const EmbeddedFile> embedded_files();

}  // namespace skulk::rules
