// Reads a file in pieces and checks its size after each, so that the limit also holds for a pipe.

#include "base/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>

#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk {

std::filesystem::path path_from_utf8(std::string_view text) { return std::u8string(text.begin(), text.end()); }

std::string utf8_of(const std::filesystem::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

std::filesystem::path path_beside(const std::filesystem::path& file, std::string named) {
    std::replace(named.begin(), named.end(), '\\', '/');
    return file.parent_path() / path_from_utf8(named);
}

void require_size(std::size_t bytes, int most_megabytes, const std::string& file) {
    if (bytes > static_cast<std::size_t>(most_megabytes) << 20U)
        fail_input(cat("the file is larger than the limit of ", most_megabytes, " MB"), {file});
}

std::string read_file(const std::string& path, int most_megabytes) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path_from_utf8(path), ignored))
        fail_input("this is a folder, not a file", {path});
    std::ifstream in(path_from_utf8(path), std::ios::binary);
    if (!in) fail_input("cannot open the file: " + std::generic_category().message(errno), {path});
    std::string bytes;
    std::array<char, 16384> piece{};
    while (in.read(piece.data(), piece.size()) || in.gcount() > 0) {
        bytes.append(piece.data(), static_cast<std::size_t>(in.gcount()));
        require_size(bytes.size(), most_megabytes, path);
    }
    if (in.bad()) fail_input("cannot read the file", {path});
    return bytes;
}

}  // namespace skulk
