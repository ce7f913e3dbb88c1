#pragma once

// The writers. Each returns the bytes of a file, and throws `Error` if its input passes the limits that its struct
// states. docs/formats.md and docs/export.md describe the formats.

#include <span>
#include <string>
#include <string_view>

#include "skulk/arena.hpp"
#include "skulk/level.hpp"
#include "skulk/paths.hpp"

namespace skulk {

struct JsonOptions {
    /// Whether each row of the map and each thing gets a line of its own, which compares well between versions.
    /// Otherwise the document is a single line.
    bool pretty = false;
};

/// A level as a JSON document, with a line break at its end. `read_level` gives the same level back, if the document
/// keeps within the limits of size in docs/input.md.
std::string to_json(const Level& level, const JsonOptions& options = {});

struct AsciiOptions {
    bool colour = false;  ///< Whether marks are coloured with ANSI escapes, for a terminal of 256 colours.
};

/// A level for a person to read: each floor under a heading, and a legend. `read_map` gives back its terrain, ends,
/// locks, keys and objectives.
std::string to_ascii(const Level& level, const AsciiOptions& options = {});

/// A picture of every floor's plan, with a legend, as the text of an SVG file.
std::string to_svg(const Level& level);

/// The same picture as the bytes of a PNG file, with 15 pixels to a cell unless that would pass 48 million. In a build
/// with SKULK_PNG off, every function that reads or writes PNG throws `Error`.
std::string to_png(const Level& level);

/// Small plans of several levels side by side, each under its seed.
std::string contact_sheet_svg(std::span<const Level> levels);
std::string contact_sheet_png(std::span<const Level> levels);

/// The room graph, with its locks and keys, in the DOT language of Graphviz.
std::string to_dot(const Level& level);

/// A map for the Tiled editor, in JSON or in XML. It looks for the picture of its tileset beside it, under
/// `tileset_name`. `read_map` gives the same level back.
std::string to_tmj(const Level& level);
std::string to_tmx(const Level& level);

/// The bytes of that picture, which is the same for every map, and the name to save it under.
std::string tileset_png();
constexpr std::string_view tileset_name = "skulk-tiles.png";

/// A 3D blockout in metres, with Y up, as the bytes of a binary glTF file.
std::string to_glb(const Level& level);

/// The terrain of one floor as a Moving AI map. `floor` is an index of `Level::floors`.
std::string to_moving_ai(const Level& level, int floor);

/// One web page that shows the level and lets you play it, and needs no network.
std::string to_html(const Level& level);

// The writers for paths. The text and the pictures show them on their floor.
std::string to_json(const Paths& paths, const JsonOptions& options = {});
std::string to_ascii(const Paths& paths, const AsciiOptions& options = {});
std::string to_svg(const Paths& paths);
std::string to_png(const Paths& paths);
std::string contact_sheet_svg(std::span<const Paths> paths);
std::string contact_sheet_png(std::span<const Paths> paths);

// The writers for an arena and its run. Every enemy needs its route; see `plan_patrols`.
std::string to_json(const Arena& arena, const JsonOptions& options = {});
std::string to_ascii(const Arena& arena, const AsciiOptions& options = {});
std::string to_svg(const Arena& arena);
std::string to_png(const Arena& arena);
std::string contact_sheet_svg(std::span<const Arena> arenas);
std::string contact_sheet_png(std::span<const Arena> arenas);
std::string to_html(const Arena& arena);

}  // namespace skulk
