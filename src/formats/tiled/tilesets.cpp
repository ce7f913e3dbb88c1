// A tile's number in a map is that of its tileset's first tile, plus its id in the tileset.

#include "formats/tiled/tilesets.hpp"

#include "base/fail.hpp"
#include "base/files.hpp"
#include "formats/json/fields.hpp"
#include "formats/tiled/properties.hpp"
#include "formats/tiled/tmx.hpp"
#include "json/decode.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

constexpr int most_tilesets = 256;
constexpr int most_tileset_megabytes = 32;  // in all
constexpr int highest_tile = 0x0FFFFFFF;

// A property's name may be in any letter case, and its value may have been typed as a text.
std::optional<bool> flag_among(const Json& properties, std::string_view name) {
    for (const Json& property : properties.members()) {
        if (lower_case(property.key) != name) continue;
        if (!property.is(Json::Type::text)) return property.value != 0;
        const std::string word = lower_case(trimmed(property.characters));
        if (word != "true" && word != "false" && word != "1" && word != "0") property.fail_as_not("true or false");
        return word == "true" || word == "1";
    }
    return std::nullopt;
}

// With one of the two missing, what blocks the way also blocks sight.
std::optional<char> terrain_by_properties(const Json& properties) {
    const std::optional<bool> walkable = flag_among(properties, "walkable");
    const std::optional<bool> opaque = flag_among(properties, "opaque");
    if (!walkable && !opaque) return std::nullopt;
    if (walkable.value_or(opaque == false)) return opaque.value_or(false) ? terrain::foliage : terrain::floor;
    return opaque.value_or(true) ? terrain::wall : terrain::low_furniture;
}

// Returns nothing if there is no such file. A pipe or a device is refused, since it could block for good.
std::optional<Json> tileset_file(const Json& source, std::size_t& bytes_so_far, const MapOptions& options) {
    if (printable(source.text()) != source.text()) source.fail_as_not("a name without control characters");
    const std::filesystem::path path = path_beside(path_from_utf8(source.place().file), source.text());
    const std::string name = utf8_of(path);
    std::error_code ignored;
    if (!std::filesystem::exists(path, ignored)) return std::nullopt;
    if (!std::filesystem::is_regular_file(path, ignored))
        source.fail(cat("the tileset ", in_quotes(source.text()), " is a folder, a pipe or a device"));
    const std::string bytes = read_file(name, most_tileset_megabytes);
    bytes_so_far += bytes.size();
    if (bytes_so_far > std::size_t{most_tileset_megabytes} << 20U)
        source.fail(cat("the map's tilesets pass the limit of ", most_tileset_megabytes, " MB in all"));
    if (options.opened) options.opened(name);
    std::string text = decode(bytes, name);
    const std::size_t first = text.find_first_of("<{");
    if (first == std::string::npos) fail_input("this is no Tiled tileset", {name});
    return text[first] == '<' ? json_from_tmx(text, name, "tileset") : parse_json(std::move(text), name);
}

}  // namespace

Tilesets::Tilesets(const Json& map, const Legend& legend, const MapOptions& options) : legend_(legend) {
    if (count(list_of(map, "tilesets")) > most_tilesets)
        map.fail(cat("the map has more than the limit of ", most_tilesets, " tilesets"));
    std::size_t bytes = 0;
    for (const Json& entry : list_of(map, "tilesets")) {
        const std::uint32_t first = entry.at("firstgid").whole(1, highest_tile);
        const Json* source = given(entry, "source");
        if (source == nullptr) {
            add(entry, first);
        } else if (const std::optional<Json> tileset = tileset_file(*source, bytes, options)) {
            add(*tileset, first);
        } else {
            tilesets_[first] = {utf8_of(path_from_utf8(source->text()).stem()), source->text()};
        }
    }
}

void Tilesets::add(const Json& tileset, std::uint32_t first) {
    tilesets_[first] = {text_of(tileset, "name")};
    // Before Tiled 1.2, "tiles" was an object, which had no classes.
    if (const Json* tiles = given(tileset, "tiles"); tiles == nullptr || !tiles->is(Json::Type::list)) return;
    for (const Json& tile : list_of(tileset, "tiles"))
        tiles_[first + tile.at("id").whole(0, highest_tile)] = {class_of(tile),
                                                                terrain_by_properties(properties_in(tile))};
}

std::string Tilesets::name_in_editor(std::uint32_t tile) const {
    const auto after = tilesets_.upper_bound(tile);
    return after == tilesets_.begin() ? "" : cat(std::prev(after)->second.name, ':', tile - std::prev(after)->first);
}

std::optional<char> Tilesets::meaning_of(std::uint32_t tile) const {
    const std::string type = class_of_tile(tile);
    for (const std::string& name : {cat(tile), name_in_editor(tile), type}) {
        if (legend_.has(name)) return legend_.find(name);
    }
    if (terrain_named(type)) return terrain_named(type);
    const auto found = tiles_.find(tile);
    return found == tiles_.end() ? std::nullopt : found->second.terrain;
}

std::string Tilesets::class_of_tile(std::uint32_t tile) const {
    const auto found = tiles_.find(tile);
    return found == tiles_.end() ? "" : found->second.type;
}

std::string Tilesets::describe(std::uint32_t tile) const {
    const auto after = tilesets_.upper_bound(tile);
    if (after == tilesets_.begin()) return cat("tile ", tile, ", which is in no tileset,");
    const std::string& missing = std::prev(after)->second.missing_file;
    if (!missing.empty()) return cat("tile ", tile, ", whose tileset ", in_quotes(missing), " is not beside the map,");
    const std::string type = class_of_tile(tile);
    return cat("tile ", tile, " (", printable(name_in_editor(tile)),
               type.empty() ? "" : ", of the class " + in_quotes(type),
               R"(), which has neither a class such as "wall" nor the property "walkable",)");
}

}  // namespace skulk::formats
