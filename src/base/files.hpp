#pragma once

// Reading files of limited size. Paths are held as UTF-8 on every platform.

#include <filesystem>
#include <string>
#include <string_view>

namespace skulk {

/// The path that a UTF-8 text names, whatever the system's own encoding is.
std::filesystem::path path_from_utf8(std::string_view text);

/// A path as UTF-8, with forward slashes.
std::string utf8_of(const std::filesystem::path& path);

/// Resolves a path that is written in `file` against that file's folder. It may have either sort of slash.
std::filesystem::path path_beside(const std::filesystem::path& file, std::string named);

/// Throws `Error`, naming the file, if `bytes` is more than `most_megabytes`.
void require_size(std::size_t bytes, int most_megabytes, const std::string& file);

/// A file's bytes. Throws if it cannot be read or holds more than `most_megabytes`.
std::string read_file(const std::string& path, int most_megabytes);

}  // namespace skulk
