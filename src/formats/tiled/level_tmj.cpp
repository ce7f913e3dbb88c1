// Writes a level as a Tiled map, with its tileset embedded. docs/export.md describes the layers. The XML form is made
// from the JSON form.

#include <cmath>

#include "base/geometry.hpp"
#include "formats/engine/entities.hpp"
#include "formats/json/level_json.hpp"
#include "formats/picture/symbols.hpp"
#include "formats/tiled/properties.hpp"
#include "formats/tiled/record.hpp"
#include "formats/tiled/tmx.hpp"
#include "json/writer.hpp"
#include "level/terrain.hpp"
#include "level/validity.hpp"
#include "level/version.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::Entity;
using formats::tile_pixels;
using Lines = JsonWriter::Lines;

// A layer of objects, which every floor of a map has if the level is of `version` or later.
struct ObjectLayer {
    std::string_view group;  // The `Entity::group` of its objects, and its name.
    std::string_view colour;
    int version;
    bool is_round;  // Whether its objects are ellipses, or else rectangles.
};

// From the bottom up.
constexpr std::array<ObjectLayer, 9> object_layers = {{
    {"rooms", "#6a737d", 1, false},
    {"props", "#8a6a3b", 2, false},
    {"lights", "#f2d45c", 2, true},
    {"spawns", "#1f8fa3", 2, true},
    {"hazards", "#e08a00", 1, false},
    {"locks", "#8a4fd8", 1, false},
    {"items", "#c99700", 1, true},
    {"ends", "#0b8a4b", 1, true},
    {"observers", "#d1242f", 1, true},
}};

class TiledWriter {
public:
    TiledWriter(const Level& level, std::string& out, bool is_for_xml)
        : level_(level),
          version_(version_of(level)),
          is_for_xml_(is_for_xml),
          fields_(formats::json_without_rows(level)),
          entities_(formats::entities_of(level)),
          json_(out, 6) {}

    void write() {
        json_.open('{');
        for (const auto& [key, word] : {std::pair{"type", "map"},
                                        {"version", "1.8"},
                                        {"orientation", "orthogonal"},
                                        {"renderorder", "right-down"}}) {
            json_.field(key, word);
        }
        json_.field("infinite", false);
        write_size();
        json_.field("tilewidth", tile_pixels);
        json_.field("tileheight", tile_pixels);
        write_own_fields();
        write_tileset();
        json_.key("layers").open('[');
        for (int floor = 0; floor < count(level_.floors); ++floor) write_floor(floor);
        json_.close(']');
        json_.field("nextlayerid", layers_ + 1);
        json_.field("nextobjectid", objects_ + 1);
        json_.close('}');
    }

private:
    void write_size() {
        json_.field("width", level_.width);
        json_.field("height", level_.height);
    }

    // A range or an angle is a float even where it is whole, so that a designer can type a fraction there.
    [[nodiscard]] bool is_always_float(const std::string& key) const {
        return key == "range" || key == "fov" || (version_ >= 2 && (key == "dark_range" || key == "facing"));
    }

    // The map has all of the level's fields that no layer or object holds.
    void write_own_fields() {
        const format_keys::Keys known = format_keys::level(version_);
        std::vector<Json> fields = fields_.members();
        std::erase_if(fields, [&](const Json& field) {
            return field.is(Json::Type::list) && holds(known, field.key) && field.key != "passages";
        });
        std::vector<Json> properties = formats::properties_for(fields, known);
        properties.push_back(
            {Json::Type::text, 0, 0, formats::record_of(level_), std::string(formats::record_property)});
        write_properties(properties);
    }

    // Writes numbers, flags and texts as custom properties.
    void write_properties(const std::vector<Json>& fields) {
        json_.key("properties").open('[');
        for (const Json& field : fields) {
            const bool is_number = field.is(Json::Type::number);
            const bool is_whole = is_number && field.value == std::floor(field.value) && std::abs(field.value) < 2e9 &&
                                  !is_always_float(field.key);
            const bool is_flag = field.is(Json::Type::boolean);
            json_.open('{', Lines::never);
            json_.field("name", field.key);
            json_.field("type", is_whole ? "int" : is_number ? "float" : is_flag ? "bool" : "string");
            json_.key("value").raw(json_on_one_line(field));
            json_.close('}');
        }
        json_.close(']');
    }

    // The tileset has the terrain of the level's version, which is the start of the picture's one row of tiles.
    void write_tileset() {
        const auto tile_kinds = formats::tile_kinds.first(
            count_if(formats::tile_kinds, [&](const terrain::Kind& kind) { return kind.version <= version_; }));
        json_.key("tilesets").open('[');
        json_.open('{');
        json_.field("name", "skulk");
        json_.field("image", tileset_name);
        for (const auto& [key, number] : {std::pair{"firstgid", 1},
                                          {"tilecount", count(tile_kinds)},
                                          {"columns", count(tile_kinds)},
                                          {"tilewidth", tile_pixels},
                                          {"tileheight", tile_pixels},
                                          {"imagewidth", tile_pixels * count(tile_kinds)},
                                          {"imageheight", tile_pixels},
                                          {"margin", 0},
                                          {"spacing", 0}}) {
            json_.field(key, number);
        }
        json_.key("tiles").open('[');
        for (int id = 0; id < count(tile_kinds); ++id) {
            json_.open('{', Lines::never);
            json_.field("id", id);
            json_.field("type", tile_kinds[id].name);
            const char tile = tile_kinds[id].character;
            write_properties({{Json::Type::boolean, 0, terrain::walkable(tile) ? 1.0 : 0.0, "", "walkable"},
                              {Json::Type::boolean, 0, terrain::opaque(tile) ? 1.0 : 0.0, "", "opaque"}});
            json_.close('}');
        }
        json_.close(']');
        json_.close('}');
        json_.close(']');
    }

    void open_layer(std::string_view type, const std::string& name, bool visible = true) {
        json_.open('{');
        ++layers_;
        json_.field("id", layers_);
        json_.field("type", type);
        json_.field("name", name);
        json_.field("visible", visible);
        for (const auto& [key, number] : {std::pair{"x", 0}, {"y", 0}, {"opacity", 1}}) json_.field(key, number);
    }

    // The floors lie on top of one another, so only the start's is shown at first.
    void write_floor(int floor) {
        open_layer("group", cat("floor ", floor), floor == level_.start.floor);
        Json fields = fields_.at("floors").list()[floor];
        formats::erase_member(fields, "rows");
        for (const Json& lit : formats::lighting_of(level_, floor)) formats::set_member(fields, "lit", lit);
        write_properties(formats::properties_for(fields.members(), format_keys::floor(version_)));
        json_.key("layers").open('[');
        open_layer("tilelayer", "terrain");
        write_size();
        write_tiles(level_.floors[floor].cells);
        json_.close('}');
        for (const ObjectLayer& layer : object_layers) {
            if (layer.version > version_) continue;
            open_layer("objectgroup", std::string(layer.group));
            json_.field("color", layer.colour);
            json_.field("draworder", "index");
            json_.key("objects").open('[');
            for (const Entity& entity : entities_) {
                if (entity.floor == floor && entity.group == layer.group) write_entity(entity, layer);
            }
            json_.close(']');
            json_.close('}');
        }
        json_.close(']');
        json_.close('}');
    }

    // For XML the tiles are one text already, which takes far less memory on the way than a value for each.
    void write_tiles(const std::string& cells) {
        if (!is_for_xml_) {
            json_.key("data").open('[', Lines::never);
            for (const char c : cells) json_.value(index_of(terrain::all, c));
            json_.close(']');
            return;
        }
        std::string rows;
        for (std::size_t at = 0; at < cells.size(); ++at)
            rows += cat(at == 0 ? "" : ",", at % level_.width == 0 ? "\n" : "", index_of(terrain::all, cells[at]));
        json_.field("data", rows + '\n');
    }

    // Begins an object from its centre and size in cells. Tiled wants its top left corner, in pixels.
    void open_object(std::string_view type, const std::string& name, double x, double y, Point size) {
        json_.open('{');
        ++objects_;
        json_.field("id", objects_);
        json_.field("type", type);
        json_.field("name", name);
        json_.field("x", (x + 0.5 - size.x / 2.0) * tile_pixels);
        json_.field("y", (y + 0.5 - size.y / 2.0) * tile_pixels);
        json_.field("width", size.x * tile_pixels);
        json_.field("height", size.y * tile_pixels);
        json_.field("rotation", 0);
        json_.field("visible", true);
    }

    // Writes a thing's object, followed by those of its parts or its route.
    void write_entity(const Entity& entity, const ObjectLayer& layer) {
        open_object(entity.type, entity.name, entity.x, entity.y, {entity.width, entity.height});
        if (layer.is_round) json_.field("ellipse", true);
        write_properties(formats::properties_for(entity.fields, formats::keys_of_list(entity.group, version_)));
        json_.close('}');
        write_parts(entity);
        write_patrol(entity);
    }

    // Writes a rectangle for each part of a room. Its property "room" is the name of the room's object.
    void write_parts(const Entity& room) {
        for (int i = 0; i < count(room.parts); ++i) {
            const Box& part = room.parts[i];
            open_object("room_part", cat(room.name, "_part_", i), part.x + (part.width - 1) / 2.0,
                        part.y + (part.height - 1) / 2.0, {part.width, part.height});
            write_properties({{Json::Type::text, 0, 0, room.name, "room"}});
            json_.close('}');
        }
    }

    // Writes the route of an observer that moves as a polyline.
    void write_patrol(const Entity& entity) {
        const auto is_elsewhere = [&](const Keyframe& frame) { return frame.x != entity.x || frame.y != entity.y; };
        if (entity.observer == nullptr || !any_of(entity.observer->route, is_elsewhere)) return;
        open_object("patrol", entity.name + "_patrol", entity.x, entity.y, {});
        json_.key("polyline").open('[');
        const Keyframe* last = nullptr;
        for (const Keyframe& frame : entity.observer->route) {
            if (last != nullptr && last->x == frame.x && last->y == frame.y) continue;
            last = &frame;
            json_.open('{', Lines::never);
            json_.field("x", (frame.x - entity.x) * tile_pixels);
            json_.field("y", (frame.y - entity.y) * tile_pixels);
            json_.close('}');
        }
        json_.close(']');
        json_.close('}');
    }

    const Level& level_;
    int version_;  // Of the level's format.
    bool is_for_xml_;
    Json fields_;  // The level's, without its rows.
    std::vector<Entity> entities_;
    JsonWriter json_;
    int layers_ = 0;   // The last id given to a layer.
    int objects_ = 0;  // The last id given to an object.
};

}  // namespace

std::string to_tmj(const Level& level) {
    require_form(level);
    std::string out;
    TiledWriter(level, out, false).write();
    return out + '\n';
}

std::string to_tmx(const Level& level) {
    require_form(level);
    std::string out;
    TiledWriter(level, out, true).write();
    return formats::tmx_from_json(parse_json(std::move(out), "map"));
}

}  // namespace skulk
