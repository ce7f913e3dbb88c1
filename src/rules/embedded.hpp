#pragma once

#include <span>
#include <string_view>

namespace skulk::rules {

struct EmbeddedFile {
    std::string_view path;  // from rules/
    std::string_view text;
};

/// The files of rules/, sorted by path. The build writes this function.
std::span<const EmbeddedFile> embedded_files();

}  // namespace skulk::rules
