#pragma once

// Reads a designer's own map in any of its forms.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "level/edits.hpp"
#include "skulk/read.hpp"

namespace skulk::formats {

struct ReadMap {
    Level level;

    /// For a Tiled map that has been edited since skulk wrote it, or that skulk did not write: what has changed.
    std::optional<Edits> edits;

    /// For a Tiled map, the words that name each observer's object.
    std::vector<std::string> observer_objects;
};

/// Tells the form by the content. Throws `Error` as `read_map` does.
ReadMap read_any_map(std::string_view bytes, const std::string& name, const MapOptions& options);

}  // namespace skulk::formats
