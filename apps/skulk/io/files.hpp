#pragma once

// Opens input files, and reads those that are needed whole, such as maps and sketches.

#include <fstream>
#include <optional>
#include <string>

#include "io/protected_files.hpp"
#include "options/maps.hpp"
#include "skulk/paths.hpp"

namespace skulk::cli {

/// What messages call standard input.
constexpr const char* standard_input_name = "stdin";

/// Returns standard input for "-", and otherwise opens `file` and returns that. Throws if it cannot be opened.
std::istream& open_stream(const std::string& path, std::ifstream& file);

/// Returns all the bytes of a file, or of standard input for "-". Throws if there are more than the limit, or if
/// `is_text` is set and the bytes are plainly binary.
std::string read_whole(const std::string& path, std::size_t most_megabytes = 300, bool is_text = true);

/// Returns the bytes of a map from the stream of `path`. Of a large file that is neither text nor PNG, it returns only
/// enough for `read_map` to refuse it by name.
std::string read_map_bytes(std::istream& in, const std::string& path);

/// Reads the MAP argument, or standard input without one, and adds it to `inputs`. Throws if it is no map or level.
Level load_map(const std::optional<std::string>& path, const MapArguments& arguments, ProtectedFiles& inputs);

/// Reads the file of --sketch, reports its warnings and adds it to `inputs`. Throws if it is no sketch, or if both it
/// and `map`, the MAP argument, would come from standard input.
Sketch load_sketch(const std::string& path, const std::optional<std::string>& map, ProtectedFiles& inputs);

}  // namespace skulk::cli
