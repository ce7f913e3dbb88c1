// An object hangs from its top left corner, or from its bottom left if it shows a tile, and turns about that corner.

#include "formats/tiled/objects.hpp"

#include <cmath>
#include <numbers>
#include <tuple>

#include "formats/json/fields.hpp"
#include "formats/tiled/properties.hpp"
#include "formats/tiled/tile_data.hpp"

namespace skulk::formats {
namespace {

constexpr double farthest_pixel = 1e8;

double pixels_of(const Json& json, std::string_view key) {
    return given(json, key) != nullptr ? json.at(key).number(-farthest_pixel, farthest_pixel) : 0;
}

// A point on the line between two cells belongs to the later. The grain hides how a platform rounds a sine.
int nearest_whole(double number) { return static_cast<int>(std::floor(std::round(number * 4096) / 4096 + 0.5)); }

// The first cell and the number of cells that a stretch mostly covers.
std::pair<int, int> cells_between(double low, double high) {
    const int first = nearest_whole(low + 0.5);
    const int size = nearest_whole(high + 0.5) - first;
    return size >= 1 ? std::pair{first, size} : std::pair{nearest_whole((low + high) / 2), 1};
}

void place_object(TiledObject& object, Position tile, Position offset) {
    const Json& json = *object.json;
    object.rotation = pixels_of(json, "rotation");
    const double angle = object.rotation * std::numbers::pi / 180;
    const auto in_cells = [&](double x, double y) {
        return Position{(pixels_of(json, "x") + x * std::cos(angle) - y * std::sin(angle)) / tile.x + offset.x - 0.5,
                        (pixels_of(json, "y") + x * std::sin(angle) + y * std::cos(angle)) / tile.y + offset.y - 0.5};
    };
    const double width = pixels_of(json, "width");
    const double height = given(json, "gid") != nullptr ? -pixels_of(json, "height") : pixels_of(json, "height");
    const std::array corners = {in_cells(0, 0), in_cells(width, 0), in_cells(0, height), in_cells(width, height)};
    const auto [left, right] = std::minmax({corners[0].x, corners[1].x, corners[2].x, corners[3].x});
    const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y, corners[3].y});
    std::tie(object.box.x, object.box.width) = cells_between(left, right);
    std::tie(object.box.y, object.box.height) = cells_between(top, bottom);
    const bool is_closed = given(json, "polygon") != nullptr;
    for (const Json& point : list_of(json, is_closed ? "polygon" : "polyline"))
        object.line.push_back(in_cells(pixels_of(point, "x"), pixels_of(point, "y")));
    if (is_closed && !object.line.empty()) object.line.push_back(object.line[0]);
    object.centre = object.line.empty() ? in_cells(width / 2, height / 2) : object.line[0];
}

std::string type_of_object(const Json& json, const Tilesets& tilesets, const Legend& legend) {
    std::string type = class_of(json);
    if (const Json* tile = given(json, "gid"); tile != nullptr && type.empty())
        type = tilesets.class_of_tile(without_flips(static_cast<std::uint32_t>(tile->number(0, UINT32_MAX))));
    const std::string name = text_of(json, "name");
    switch (legend.find(type).value_or(legend.find(name).value_or('.'))) {
        case '@': return "start";
        case '!': return "goal";
        case '$': return "objective";
        case '0': return "required";
        case '^': return "hazard";
        default: break;
    }
    constexpr std::array<std::string_view, 4> told_by_name = {"start", "goal", "guard", "camera"};
    return lower_case(type.empty() && holds(told_by_name, lower_case(name)) ? name : type);
}

}  // namespace

Cell TiledObject::cell() const { return {nearest_whole(centre.x), nearest_whole(centre.y), floor}; }

std::string TiledObject::describe() const {
    return cat("the object ", name.empty() ? "" : in_quotes(name) + ' ', "(id ", id, ") at ", tile, " on floor ",
               floor);
}

std::vector<TiledObject> objects_of_map(const Json& map, const std::vector<TiledFloor>& floors, Point origin,
                                        const Tilesets& tilesets, const Legend& legend) {
    std::vector<TiledObject> objects;
    for (int floor = 0; floor < count(floors); ++floor) {
        for (const TiledLayer& layer : floors[floor].layers) {
            if (legend.find(text_of(*layer.json, "name")) == decoration) continue;
            for (const Json& json : list_of(*layer.json, "objects")) {
                TiledObject& object =
                    objects.emplace_back(TiledObject{&json, whole_of(json, "id", 0), text_of(json, "name"),
                                                     type_of_object(json, tilesets, legend), floor});
                place_object(object, tile_size_of(map), {layer.offset.x - origin.x, layer.offset.y - origin.y});
                object.tile = cat(object.cell().x + origin.x, ',', object.cell().y + origin.y);
                if (given(json, "template") != nullptr) {
                    json.fail(cat(
                        object.describe(), " comes from the template ", in_quotes(text_of(json, "template")),
                        ", which skulk does not open; detach it in Tiled, or export the map with templates detached"));
                }
            }
        }
    }
    std::stable_sort(objects.begin(), objects.end(),
                     [](const TiledObject& a, const TiledObject& b) { return a.id < b.id; });
    return objects;
}

}  // namespace skulk::formats
