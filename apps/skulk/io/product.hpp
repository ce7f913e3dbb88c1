#pragma once

// What the commands make and write, and the formats that each has.

#include <span>
#include <string>
#include <variant>

#include "skulk/arena.hpp"
#include "skulk/level.hpp"
#include "skulk/paths.hpp"

namespace skulk::cli {

using Product = std::variant<Level, Paths, Arena>;

/// In the order of `Product`. Of stored documents, it is not known beforehand.
enum class Makes { levels, paths, arenas, anything };

enum class Format { json, ascii, svg, png, dot, tmj, glb, map, html };

/// How one file holds several products.
enum class Several { in_turn, on_a_sheet, never };

std::string name_of(Format format);
Several several_in(Format format);
bool is_text(Format format);

/// "json, ascii, svg".
std::string formats_of(Makes makes);

/// Throws unless such products can be written in the format.
void require_format(Makes makes, Format format);

/// Nothing if no format has that name, or that extension with its dot.
std::optional<Format> format_named(const std::string& name);
std::optional<Format> format_with_extension(const std::string& extension);

struct Styling {
    bool pretty = false;
    bool colour = false;
    std::optional<int> floor;
};

std::string bytes_of(const Product& product, Format format, const Styling& styling);

/// A contact sheet of products of one sort, as SVG or PNG.
std::string sheet_of(std::vector<Product> products, Format format);

/// For file names. The arenas of one seed after the first have their rank too, as in "7-2".
std::string seed_of(const Product& product);

}  // namespace skulk::cli
