#pragma once

// A product is what a command makes and writes: a level, a set of paths or an arena. This lists their formats.

#include <span>
#include <string>
#include <variant>

#include "skulk/arena.hpp"
#include "skulk/level.hpp"
#include "skulk/paths.hpp"

namespace skulk::cli {

using Product = std::variant<Level, Paths, Arena>;

/// What a command writes, in the order of `Product`. It is `any` for stored documents, whose kind is not known
/// beforehand.
enum class ProductKind { levels, paths, arenas, any };

/// The output formats, which docs/export.md describes.
enum class Format { json, ascii, svg, png, dot, tmj, tmx, glb, map, html };

/// How one file of a format holds several products. With `none`, it holds only one.
enum class Grouping { one_after_another, contact_sheet, none };

/// These give a format's name for -f, how it holds several products, and whether it can be shown on a terminal.
std::string name_of(Format format);
Grouping grouping_of(Format format);
bool is_text(Format format);

/// Lists the formats of a kind of product, as in "json, ascii, svg".
std::string formats_of(ProductKind kind);

/// Throws unless such products can be written in the format.
void require_format(ProductKind kind, Format format);

/// These find a format by its name, or by an extension with its dot. Both must be in lower case.
std::optional<Format> format_named(const std::string& name);
std::optional<Format> format_with_extension(const std::string& extension);

/// The choices within a format. Each format ignores those that are not its own.
struct FormatOptions {
    bool pretty = false;       // JSON over many lines
    bool colour = false;       // ASCII with the terminal's colour codes
    std::optional<int> floor;  // the floor of a Moving AI map; the start's by default
};

/// Returns a product in a format. Throws if that kind of product does not have the format.
std::string bytes_of(const Product& product, Format format, const FormatOptions& options);

/// Draws products side by side, as SVG or PNG. Throws if they are not all of one kind.
std::string contact_sheet_of(std::vector<Product> products, Format format);

/// Returns the seed that names a product's file. An arena with no seed goes by its name, and the arenas of one seed
/// after the first have their rank too, as in "7-2".
std::string seed_of(const Product& product);

}  // namespace skulk::cli
