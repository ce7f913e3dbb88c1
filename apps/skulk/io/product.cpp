// One table describes the formats, and an overload for each kind of product calls the library's writers.

#include "io/product.hpp"

#include <algorithm>
#include <array>
#include <sstream>

#include "command.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"

namespace skulk::cli {
namespace {

// Levels have every format. `for_paths` and `for_arenas` say whether those products have it too.
struct FormatInfo {
    std::string_view name;
    std::array<std::string_view, 3> extensions;
    Grouping grouping;
    bool is_text;
    bool for_paths;
    bool for_arenas;
};

// The rows are in the order of `Format`.
constexpr std::array<FormatInfo, 10> format_table = {{
    {"json", {".json", ".jsonl", ".ndjson"}, Grouping::one_after_another, true, true, true},
    {"ascii", {".txt", ".ascii"}, Grouping::one_after_another, true, true, true},
    {"svg", {".svg"}, Grouping::contact_sheet, true, true, true},
    {"png", {".png"}, Grouping::contact_sheet, false, true, true},
    {"dot", {".dot", ".gv"}, Grouping::one_after_another, true, false, false},
    {"tmj", {".tmj"}, Grouping::none, true, false, false},
    {"tmx", {".tmx"}, Grouping::none, true, false, false},
    {"glb", {".glb"}, Grouping::none, false, false, false},
    {"map", {".map"}, Grouping::none, true, false, false},
    {"html", {".html", ".htm"}, Grouping::none, true, false, true},
}};

const FormatInfo& info_of(Format format) { return format_table[static_cast<std::size_t>(format)]; }

bool has_format(ProductKind kind, Format format) {
    return kind == ProductKind::paths ? info_of(format).for_paths
                                      : kind != ProductKind::arenas || info_of(format).for_arenas;
}

template <class Test>
std::optional<Format> find_format(Test test) {
    const auto found = std::find_if(format_table.begin(), format_table.end(), test);
    return found == format_table.end() ? std::nullopt
                                       : std::optional(static_cast<Format>(found - format_table.begin()));
}

// Returns the JSON, or throws if skulk could not read it back. Rules with every setting near its top can make a level
// that is past the readers' limits.
std::string require_readable(std::string json, const Level& level) {
    // Reading takes three copies of the text, so it is tried only near the limit on size or on values. Terrain counts
    // towards the size, but holds few values.
    const std::size_t terrain = level.floors.size() * level.floors.at(0).cells.size();
    if (json.size() <= 256 << 20 && json.size() - terrain <= 64 << 20) return json;
    try {
        std::istringstream in(json);
        DocumentReader(in, "").next();
    } catch (const Error& error) {
        throw Error(Error::Kind::unmet, "the level could not be read back: " + error.cause() + "; ask for less");
    }
    return json;
}

// Writes one of the four formats that every kind of product has.
template <class Thing>
std::string in_common_format(const Thing& thing, Format format, const FormatOptions& options) {
    if (format == Format::json) return to_json(thing, {options.pretty});
    if (format == Format::ascii) return to_ascii(thing, {options.colour});
    return format == Format::svg ? to_svg(thing) : to_png(thing);
}

std::string in_format(const Level& level, Format format, const FormatOptions& options) {
    switch (format) {
        case Format::json: return require_readable(to_json(level, {options.pretty}), level);
        case Format::dot: return to_dot(level);
        case Format::tmj: return to_tmj(level);
        case Format::tmx: return to_tmx(level);
        case Format::glb: return to_glb(level);
        case Format::map: return to_moving_ai(level, options.floor.value_or(level.start.floor));
        case Format::html: return to_html(level);
        default: return in_common_format(level, format, options);
    }
}

std::string in_format(const Paths& paths, Format format, const FormatOptions& options) {
    return in_common_format(paths, format, options);
}

std::string in_format(const Arena& arena, Format format, const FormatOptions& options) {
    return format == Format::html ? to_html(arena) : in_common_format(arena, format, options);
}

}  // namespace

std::string name_of(Format format) { return std::string(info_of(format).name); }

Grouping grouping_of(Format format) { return info_of(format).grouping; }

bool is_text(Format format) { return info_of(format).is_text; }

std::string formats_of(ProductKind kind) {
    std::string names;
    for (std::size_t i = 0; i < format_table.size(); ++i) {
        if (has_format(kind, static_cast<Format>(i))) names += (i == 0 ? "" : ", ") + std::string(format_table[i].name);
    }
    return names;
}

void require_format(ProductKind kind, Format format) {
    if (!has_format(kind, format))
        fail((kind == ProductKind::paths ? "paths cannot be written as " : "an arena cannot be written as ") +
             name_of(format) + "; choose from " + formats_of(kind));
}

std::optional<Format> format_named(const std::string& name) {
    return find_format([&](const FormatInfo& format) { return format.name == name; });
}

std::optional<Format> format_with_extension(const std::string& extension) {
    return find_format([&](const FormatInfo& format) {
        return !extension.empty() && std::count(format.extensions.begin(), format.extensions.end(), extension) > 0;
    });
}

std::string bytes_of(const Product& product, Format format, const FormatOptions& options) {
    require_format(static_cast<ProductKind>(product.index()), format);
    return std::visit([&](const auto& thing) { return in_format(thing, format, options); }, product);
}

std::string contact_sheet_of(std::vector<Product> products, Format format) {
    if (products.size() == 1) return bytes_of(products[0], format, {});
    const auto draw = [&]<class Thing>(const Thing&) {
        std::vector<Thing> things;
        for (Product& product : products) {
            if (!std::holds_alternative<Thing>(product)) fail("a contact sheet holds levels or arenas, not both");
            things.push_back(std::move(std::get<Thing>(product)));
        }
        return format == Format::svg ? contact_sheet_svg(things) : contact_sheet_png(things);
    };
    return std::visit(draw, products.at(0));
}

std::string seed_of(const Product& product) {
    const Arena* arena = std::get_if<Arena>(&product);
    if (arena != nullptr && arena->seed.empty()) return arena->name;
    if (arena != nullptr && arena->rank > 1) return arena->seed + '-' + std::to_string(arena->rank);
    return std::visit([](const auto& thing) { return thing.seed; }, product);
}

}  // namespace skulk::cli
