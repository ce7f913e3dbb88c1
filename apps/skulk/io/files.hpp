#pragma once

// The files that are read whole.

#include <fstream>
#include <optional>
#include <string>

#include "skulk/paths.hpp"

namespace skulk::cli {

constexpr const char* standard_input_name = "stdin";

/// Standard input for "-"; else opens `file`. Throws if it cannot.
std::istream& open_stream(const std::string& path, std::ifstream& file);

/// All the bytes of a file, or of standard input for "-". Throws if there are more than the limit.
std::string read_whole(const std::string& path, std::size_t most_megabytes = 300, bool is_text = true);

/// The MAP argument; standard input without it.
Level load_map(const std::optional<std::string>& path);

/// The file of --sketch, which cannot share standard input with the map. Reports its warnings.
Sketch load_sketch(const std::string& path, const std::optional<std::string>& map);

}  // namespace skulk::cli
