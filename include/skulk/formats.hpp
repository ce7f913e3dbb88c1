#pragma once

#include <string>

#include "skulk/level.hpp"

namespace skulk {

struct JsonOptions {
    /// One map row or one thing to a line, which diffs well. Otherwise the document is a single line.
    bool pretty = false;
};

/// A level as a JSON document, with a line break at its end.
std::string to_json(const Level& level, const JsonOptions& options = {});

struct AsciiOptions {
    bool colour = false;  ///< ANSI escapes, for a terminal.
};

/// A level for a person to read: each floor under a heading, and a legend.
std::string to_ascii(const Level& level, const AsciiOptions& options = {});

}  // namespace skulk
