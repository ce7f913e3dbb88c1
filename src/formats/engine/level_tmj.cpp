// Writes a level as a Tiled map in JSON, with its tileset embedded. docs/export.md describes the layers.

#include <cmath>

#include "base/geometry.hpp"
#include "formats/engine/spawns.hpp"
#include "formats/json/level_json.hpp"
#include "formats/picture/symbols.hpp"
#include "json/writer.hpp"
#include "level/terrain.hpp"
#include "level/validity.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::Spawn;
using formats::tile_kinds;
using formats::tile_pixels;
using Lines = JsonWriter::Lines;

class TiledWriter {
public:
    TiledWriter(const Level& level, std::string& out)
        : level_(level), spawns_(formats::spawns_of(level)), json_(out, 6) {}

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
        std::vector<Json> fields = formats::json_without_rows(level_).members();
        std::erase_if(fields, [](const Json& field) {
            return field.is(Json::Type::list) || field.key == "format" || field.key == "version";
        });
        write_properties(fields);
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

    // Writes fields as custom properties. Tiled has no lists, so a list or an object becomes its JSON as a string.
    void write_properties(const std::vector<Json>& fields) {
        json_.key("properties").open('[');
        for (const Json& field : fields) {
            const bool is_number = field.is(Json::Type::number);
            // A range or an angle is a float even where it is whole, so that a designer can type a fraction there.
            const bool is_whole = is_number && field.value == std::floor(field.value) && std::abs(field.value) < 2e9 &&
                                  field.key != "range" && field.key != "fov";
            const bool is_flag = field.is(Json::Type::boolean);
            json_.open('{', Lines::never);
            json_.field("name", field.key);
            json_.field("type", is_whole ? "int" : is_number ? "float" : is_flag ? "bool" : "string");
            json_.key("value");
            if (is_number || is_flag || field.is(Json::Type::text)) {
                json_.raw(json_on_one_line(field));
            } else {
                json_.value(json_on_one_line(field));
            }
            json_.close('}');
        }
        json_.close(']');
    }

    void write_tileset() {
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
        write_properties({{Json::Type::number, 0, 1.0 * level_.floors[floor].storey, "", "storey"}});
        json_.key("layers").open('[');
        open_layer("tilelayer", "terrain");
        write_size();
        json_.key("data").open('[', Lines::never);
        for (const char c : level_.floors[floor].cells) json_.value(index_of(terrain::all, c));
        json_.close(']');
        json_.close('}');
        for (const auto& [group, colour] : {std::pair{"rooms", "#6a737d"},
                                            {"hazards", "#e08a00"},
                                            {"locks", "#8a4fd8"},
                                            {"items", "#c99700"},
                                            {"ends", "#0b8a4b"},
                                            {"observers", "#d1242f"}}) {
            open_layer("objectgroup", group);
            json_.field("color", colour);
            json_.field("draworder", "index");
            json_.key("objects").open('[');
            for (const Spawn& spawn : spawns_) {
                if (spawn.floor == floor && spawn.group == group) write_spawn(spawn);
            }
            json_.close(']');
            json_.close('}');
        }
        json_.close(']');
        json_.close('}');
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

    // Writes a thing's object and, for an observer that moves, a second object that is its route.
    void write_spawn(const Spawn& spawn) {
        open_object(spawn.type, spawn.name, spawn.x, spawn.y, {spawn.width, spawn.height});
        if (spawn.group != "rooms" && spawn.group != "locks" && spawn.group != "hazards") json_.field("ellipse", true);
        write_properties(spawn.fields);
        json_.close('}');
        const auto is_elsewhere = [&](const Keyframe& frame) { return frame.x != spawn.x || frame.y != spawn.y; };
        if (spawn.observer == nullptr || !any_of(spawn.observer->route, is_elsewhere)) return;
        open_object("patrol", spawn.name + "_patrol", spawn.x, spawn.y, {});
        json_.key("polyline").open('[');
        const Keyframe* last = nullptr;
        for (const Keyframe& frame : spawn.observer->route) {
            if (last != nullptr && last->x == frame.x && last->y == frame.y) continue;
            last = &frame;
            json_.open('{', Lines::never);
            json_.field("x", (frame.x - spawn.x) * tile_pixels);
            json_.field("y", (frame.y - spawn.y) * tile_pixels);
            json_.close('}');
        }
        json_.close(']');
        json_.close('}');
    }

    const Level& level_;
    std::vector<Spawn> spawns_;
    JsonWriter json_;
    int layers_ = 0;   // The last id given to a layer.
    int objects_ = 0;  // The last id given to an object.
};

}  // namespace

std::string to_tmj(const Level& level) {
    require_form(level);
    std::string out;
    TiledWriter(level, out).write();
    return out + '\n';
}

}  // namespace skulk
