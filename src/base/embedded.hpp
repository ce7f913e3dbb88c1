#pragma once

// The type of the tables that the build generates from the built-in rules and the viewer's files.

#include <string_view>

namespace skulk {

/// A file of the project that the build puts into the library.
struct EmbeddedFile {
    std::string_view path;  // relative to the folder that was embedded
    std::string_view text;
};

}  // namespace skulk
