// Reads in pieces, so that an oversized or binary input is refused before it fills the memory.

#include "io/files.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <iostream>

#include "command.hpp"
#include "io/console.hpp"
#include "skulk/read.hpp"
#include "skulk/rules.hpp"

namespace skulk::cli {
namespace {

// No text has four NUL bytes in a row, even in UTF-32, and only UTF-16 has any at all.
bool is_plainly_binary(std::string_view bytes) {
    if (bytes.find(std::string_view("\0\0\0\0", 4)) != std::string_view::npos) return true;
    const bool is_wide = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
                         bytes.substr(0, 2).find('\0') != std::string_view::npos;
    return !is_wide && bytes.find('\0') != std::string_view::npos;
}

// Calls `is_enough(bytes)` after each piece.
template <class IsEnough>
std::string read_pieces(std::istream& in, const std::string& path, std::size_t most_megabytes, IsEnough is_enough) {
    const Place place{path == "-" ? standard_input_name : path};
    std::error_code no_size;
    const std::uintmax_t size = std::filesystem::file_size(path, no_size);
    std::string bytes;
    std::array<char, 65536> piece{};
    while (in.read(piece.data(), piece.size()) || in.gcount() > 0) {
        bytes.append(piece.data(), static_cast<std::size_t>(in.gcount()));
        if ((no_size ? bytes.size() : size) > most_megabytes << 20U) {
            throw Error(Error::Kind::bad_input,
                        "the file is larger than the limit of " + std::to_string(most_megabytes) + " MB", place);
        }
        if (is_enough(bytes)) return bytes;
    }
    if (in.bad()) throw Error(Error::Kind::bad_input, "cannot read the file", place);
    return bytes;
}

}  // namespace

std::istream& open_stream(const std::string& path, std::ifstream& file) {
    if (path == "-") return std::cin;
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw Error(Error::Kind::bad_input, "this is a folder, not a file", {path});
    file = std::ifstream(path, std::ios::binary);
    if (file) return file;
    std::string cause = "cannot open the file: " + std::generic_category().message(errno);
    for (const BuiltInRules& set : built_in_rules()) {
        if (set.name == path) cause += "; 'skulk rules " + path + "' prints the built-in set";
    }
    throw Error(Error::Kind::bad_input, cause, {path});
}

std::string read_whole(const std::string& path, std::size_t most_megabytes, bool is_text) {
    std::ifstream file;
    return read_pieces(open_stream(path, file), path, most_megabytes, [&](const std::string& bytes) {
        // A device or a sparse file would otherwise be read up to the limit.
        if (is_text && bytes.ends_with(std::string_view("\0\0\0\0", 4)))
            throw Error(Error::Kind::bad_input, "a NUL byte: this is not a text file",
                        {path == "-" ? standard_input_name : path});
        return false;
    });
}

std::string read_map_bytes(std::istream& in, const std::string& path) {
    return read_pieces(in, path, 300, [](std::string_view bytes) {
        constexpr std::size_t enough_to_tell = std::size_t{1} << 20U;
        if (bytes.starts_with("\x89PNG") || bytes.size() < enough_to_tell) return false;
        return is_plainly_binary(bytes.substr(0, enough_to_tell / 16)) ||
               bytes.ends_with(std::string_view("\0\0\0\0", 4));
    });
}

Level load_map(const std::optional<std::string>& path, const MapArguments& arguments, ProtectedFiles& inputs) {
    if (!path && is_terminal(0)) fail("name a map, or pipe one in; '-' reads the terminal");
    const MapLoader loader(arguments);
    const std::string name = path.value_or("-");
    std::ifstream file;
    LoadedMap map =
        loader.load(read_map_bytes(open_stream(name, file), name), name == "-" ? standard_input_name : name);
    for (const std::string& warning : map.warnings) report_warning(warning);
    inputs.add(name, "the map", FileKind::documents);
    loader.protect(inputs);
    for (const std::string& tileset : map.tilesets) inputs.add(tileset, "the tileset");
    return std::move(map.level);
}

Sketch load_sketch(const std::string& path, const std::optional<std::string>& map, ProtectedFiles& inputs) {
    if (path == "-" && map.value_or("-") == "-") fail("the map and the sketch cannot both come from standard input");
    Sketch sketch = read_sketch(read_whole(path, 4, false), path == "-" ? standard_input_name : path);
    for (const std::string& warning : sketch.warnings) report_warning(warning);
    inputs.add(path, "the sketch");
    return sketch;
}

}  // namespace skulk::cli
