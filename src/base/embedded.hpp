#pragma once

#include <string_view>

namespace skulk {

/// A file of the project that the build puts into the library.
struct EmbeddedFile {
    std::string_view path;  // from the folder that was embedded
    std::string_view text;
};

}  // namespace skulk
