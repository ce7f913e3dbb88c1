#pragma once

// The options that say how a designer's own map is read: its legend, and its ends if it marks none.

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "io/protected_files.hpp"
#include "skulk/read.hpp"

namespace skulk::cli {

/// What a command does with a map that lacks its start or its goal.
enum class MissingEnds { refused, chosen, left };

struct MapArguments {
    MissingEnds missing_ends = MissingEnds::refused;
    bool replaces_run = false;  ///< Whether the command finds a new run, so that a stale one is no news.
    std::vector<std::string> legend;
    std::optional<std::string> start;
    std::optional<std::string> goal;

    /// Adds --legend, and --start and --goal unless the ends are `left`.
    void add_to(std::vector<Option>& options);
};

/// A map that was read, with what its reader had to say and the other files that it opened.
struct LoadedMap {
    Level level;
    std::vector<std::string> warnings;
    std::vector<std::string> tilesets;
};

class MapLoader {
public:
    /// Reads the legend's entries and files. Throws if one is malformed.
    explicit MapLoader(const MapArguments& arguments);

    /// Adds the legend's files to a command's inputs.
    void protect(ProtectedFiles& inputs) const;

    /// Reads a map or a level from the bytes of its file, and gives it its ends. Several threads may call it at once.
    [[nodiscard]] LoadedMap load(std::string_view bytes, const std::string& name) const;

    /// Moves a level's start and goal to where --start and --goal say, if they are given.
    void move_ends(Level& level) const;

private:
    MapArguments arguments_;
    std::vector<LegendEntry> legend_;
    std::vector<std::string> legend_files_;
};

}  // namespace skulk::cli
