#pragma once

// The viewer's files, which the build embeds in the library.

#include <span>

#include "base/embedded.hpp"

namespace skulk::formats {

/// The files of apps/viewer/, sorted by path. The build writes this function.
std::span<const EmbeddedFile> embedded_files();

}  // namespace skulk::formats
