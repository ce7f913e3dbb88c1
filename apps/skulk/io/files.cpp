// Reads in pieces, so that an oversized or binary input is refused before it fills the memory.

#include "io/files.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <iostream>
#include <sstream>

#include "command.hpp"
#include "io/console.hpp"
#include "skulk/read.hpp"
#include "skulk/rules.hpp"

namespace skulk::cli {
namespace {

// Tells a level from a text map, which the reader of documents refuses at its first row.
bool holds_json(std::string bytes) {
    std::istringstream in(std::move(bytes));
    try {
        return DocumentReader(in, "").next().has_value();
    } catch (const Error&) {
        return false;
    }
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
    std::istream& in = open_stream(path, file);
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
        // No text has four NUL bytes in a row, even in UTF-32. A device or a sparse file would otherwise be read up to
        // the limit.
        if (is_text && bytes.ends_with(std::string_view("\0\0\0\0", 4)))
            throw Error(Error::Kind::bad_input, "a NUL byte: this is not a text file", place);
    }
    if (in.bad()) throw Error(Error::Kind::bad_input, "cannot read the file", place);
    return bytes;
}

Level load_map(const std::optional<std::string>& path, ProtectedFiles& inputs) {
    if (!path && is_terminal(0)) fail("name a map, or pipe one in; '-' reads the terminal");
    const std::string name = path.value_or("-");
    std::string bytes = read_whole(name);
    Level map = read_map(bytes, name == "-" ? standard_input_name : name);
    // Only a level may be rewritten. A map that skulk writes lacks the comments and marks of the one that it read.
    inputs.add(name, "the map", holds_json(std::move(bytes)) ? FileKind::documents : FileKind::other);
    return map;
}

Sketch load_sketch(const std::string& path, const std::optional<std::string>& map, ProtectedFiles& inputs) {
    if (path == "-" && map.value_or("-") == "-") fail("the map and the sketch cannot both come from standard input");
    Sketch sketch = read_sketch(read_whole(path, 4, false), path == "-" ? standard_input_name : path);
    for (const std::string& warning : sketch.warnings) report_warning(warning);
    inputs.add(path, "the sketch");
    return sketch;
}

}  // namespace skulk::cli
