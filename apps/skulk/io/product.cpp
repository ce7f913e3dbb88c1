#include "io/product.hpp"

#include <algorithm>
#include <array>
#include <sstream>

#include "command.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"

namespace skulk::cli {
namespace {

struct FormatName {
    std::string_view name;
    std::array<std::string_view, 3> extensions;
    Several several;
    bool is_text;
    bool for_paths;
    bool for_arenas;
};

// In the order of `Format`.
constexpr std::array<FormatName, 9> format_names = {{
    {"json", {".json", ".jsonl", ".ndjson"}, Several::in_turn, true, true, true},
    {"ascii", {".txt", ".ascii"}, Several::in_turn, true, true, true},
    {"svg", {".svg"}, Several::on_a_sheet, true, true, true},
    {"png", {".png"}, Several::on_a_sheet, false, true, true},
    {"dot", {".dot", ".gv"}, Several::in_turn, true, false, false},
    {"tmj", {".tmj"}, Several::never, true, false, false},
    {"glb", {".glb"}, Several::never, false, false, false},
    {"map", {".map"}, Several::never, true, false, false},
    {"html", {".html", ".htm"}, Several::never, true, false, true},
}};

const FormatName& about(Format format) { return format_names[static_cast<std::size_t>(format)]; }

bool has_format(Makes makes, Format format) {
    return makes == Makes::paths ? about(format).for_paths : makes != Makes::arenas || about(format).for_arenas;
}

template <class Test>
std::optional<Format> find_format(Test test) {
    const auto found = std::find_if(format_names.begin(), format_names.end(), test);
    return found == format_names.end() ? std::nullopt
                                       : std::optional(static_cast<Format>(found - format_names.begin()));
}

// Rules with every setting near its top can make a level that is past the readers' limits. It is of no use as JSON.
std::string readable(std::string json, const Level& level) {
    // Reading takes three copies, so it is tried only near a limit. Terrain counts toward the size, but holds few
    // values.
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

template <class Thing>
std::string in_common_format(const Thing& thing, Format format, const Styling& styling) {
    if (format == Format::json) return to_json(thing, {styling.pretty});
    if (format == Format::ascii) return to_ascii(thing, {styling.colour});
    return format == Format::svg ? to_svg(thing) : to_png(thing);
}

std::string in_format(const Level& level, Format format, const Styling& styling) {
    switch (format) {
        case Format::json: return readable(to_json(level, {styling.pretty}), level);
        case Format::dot: return to_dot(level);
        case Format::tmj: return to_tmj(level);
        case Format::glb: return to_glb(level);
        case Format::map: return to_moving_ai(level, styling.floor.value_or(level.start.floor));
        case Format::html: return to_html(level);
        default: return in_common_format(level, format, styling);
    }
}

std::string in_format(const Paths& paths, Format format, const Styling& styling) {
    return in_common_format(paths, format, styling);
}

std::string in_format(const Arena& arena, Format format, const Styling& styling) {
    return format == Format::html ? to_html(arena) : in_common_format(arena, format, styling);
}

}  // namespace

std::string name_of(Format format) { return std::string(about(format).name); }

Several several_in(Format format) { return about(format).several; }

bool is_text(Format format) { return about(format).is_text; }

std::string formats_of(Makes makes) {
    std::string names;
    for (std::size_t i = 0; i < format_names.size(); ++i) {
        if (has_format(makes, static_cast<Format>(i)))
            names += (i == 0 ? "" : ", ") + std::string(format_names[i].name);
    }
    return names;
}

void require_format(Makes makes, Format format) {
    if (!has_format(makes, format))
        fail((makes == Makes::paths ? "paths cannot be written as " : "an arena cannot be written as ") +
             name_of(format) + "; choose from " + formats_of(makes));
}

std::optional<Format> format_named(const std::string& name) {
    return find_format([&](const FormatName& format) { return format.name == name; });
}

std::optional<Format> format_with_extension(const std::string& extension) {
    return find_format([&](const FormatName& format) {
        return !extension.empty() && std::count(format.extensions.begin(), format.extensions.end(), extension) > 0;
    });
}

std::string bytes_of(const Product& product, Format format, const Styling& styling) {
    require_format(static_cast<Makes>(product.index()), format);
    return std::visit([&](const auto& thing) { return in_format(thing, format, styling); }, product);
}

std::string sheet_of(std::vector<Product> products, Format format) {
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
