#pragma once

// Lines and comments in drawings: text maps, the rows of Moving AI maps, and sketches.

#include <algorithm>
#include <string_view>
#include <vector>

#include "base/text.hpp"

namespace skulk::formats {

/// The lines of a text, without their ends.
inline std::vector<std::string_view> lines_in(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
    }
    return lines;
}

/// Whether a line holds a comment and nothing else. Such a line is not a row of the drawing.
inline bool is_comment_line(std::string_view line) { return trimmed(line).starts_with("//"); }

/// A row without its comment and the blanks at its end. A comment is a "//" that begins the line or follows a blank.
/// Any other slash stays in the row, to be refused there, since it was more likely drawn than meant to end the row.
inline std::string_view without_comment(std::string_view line) {
    std::size_t at = line.find("//");
    while (at != std::string_view::npos && at > 0 && line[at - 1] != ' ' && line[at - 1] != '\t')
        at = line.find("//", at + 1);
    const std::string_view row = line.substr(0, at);
    return row.substr(0, row.find_last_not_of(" \t") + 1);
}

}  // namespace skulk::formats
