#pragma once

// Each writer returns the bytes of a file, and throws `Error` if its input breaks the format.

#include <span>
#include <string>
#include <string_view>

#include "skulk/arena.hpp"
#include "skulk/level.hpp"
#include "skulk/paths.hpp"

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

/// The floor plans with a legend.
std::string to_svg(const Level& level);

/// The same picture as the bytes of a PNG file. In a build with SKULK_PNG off, all that read or write PNG throw
/// `Error`.
std::string to_png(const Level& level);

/// Small pictures of several, side by side.
std::string contact_sheet_svg(std::span<const Level> levels);
std::string contact_sheet_png(std::span<const Level> levels);

/// The mission, with its locks and keys, for Graphviz.
std::string to_dot(const Level& level);

/// A Tiled map. It looks for the picture of its tileset beside it, under `tileset_name`.
std::string to_tmj(const Level& level);
std::string tileset_png();
constexpr std::string_view tileset_name = "skulk-tiles.png";

/// A 3D blockout, as the bytes of a binary glTF file.
std::string to_glb(const Level& level);

/// One floor as a Moving AI map.
std::string to_moving_ai(const Level& level, int floor);

/// One web page that shows the level and lets you play it, and needs no network.
std::string to_html(const Level& level);

// The same for paths, which the text and the pictures show on their map.
std::string to_json(const Paths& paths, const JsonOptions& options = {});
std::string to_ascii(const Paths& paths, const AsciiOptions& options = {});
std::string to_svg(const Paths& paths);
std::string to_png(const Paths& paths);
std::string contact_sheet_svg(std::span<const Paths> paths);
std::string contact_sheet_png(std::span<const Paths> paths);

// The same for arenas, with their runs. Every enemy needs its route; see `plan_patrols`.
std::string to_json(const Arena& arena, const JsonOptions& options = {});
std::string to_ascii(const Arena& arena, const AsciiOptions& options = {});
std::string to_svg(const Arena& arena);
std::string to_png(const Arena& arena);
std::string contact_sheet_svg(std::span<const Arena> arenas);
std::string contact_sheet_png(std::span<const Arena> arenas);
std::string to_html(const Arena& arena);

}  // namespace skulk
