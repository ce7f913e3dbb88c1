#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace skulk {

std::filesystem::path path_from_utf8(std::string_view text);
std::string utf8_of(const std::filesystem::path& path);

/// The path that a file names, from its own folder and with either sort of slash.
std::filesystem::path path_beside(const std::filesystem::path& file, std::string named);

/// Throws if a file is past its limit.
void require_size(std::size_t bytes, int most_megabytes, const std::string& file);

/// A file's bytes. Throws if it cannot be read or holds more than `most_megabytes`.
std::string read_file(const std::string& path, int most_megabytes);

}  // namespace skulk
