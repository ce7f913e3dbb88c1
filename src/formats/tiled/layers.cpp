// A finite layer is read as one chunk. All chunks are decoded first, since an infinite map's size shows only then.

#include "formats/tiled/layers.hpp"

#include <cmath>

#include "formats/json/fields.hpp"
#include "formats/maps/marked_map.hpp"
#include "formats/maps/scanner.hpp"
#include "formats/tiled/properties.hpp"
#include "formats/tiled/tile_data.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

constexpr int farthest_tile = 10'000'000;

void add_layers(std::vector<TiledLayer>& layers, const Json& layer, Position offset, Position tile) {
    if (const Json* x = given(layer, "offsetx")) offset.x += x->number(-farthest_tile, farthest_tile) / tile.x;
    if (const Json* y = given(layer, "offsety")) offset.y += y->number(-farthest_tile, farthest_tile) / tile.y;
    const std::string type = text_of(layer, "type");
    if (type == "tilelayer" || type == "objectgroup") layers.push_back({&layer, offset});
    for (const Json& child : list_of(layer, "layers")) add_layers(layers, child, offset, tile);
}

std::optional<int> number_in_name(const Json& group) {
    const std::string name = lower_case(text_of(group, "name"));
    Scanner scanner{name};
    if (!scanner.take("floor")) return std::nullopt;
    if (!scanner.take(" ")) scanner.take("_");
    return scanner.number();
}

bool is_floor_group(const Json& layer) {
    return text_of(layer, "type") == "group" &&
           (number_in_name(layer) || properties_in(layer).find("storey") != nullptr);
}

struct Chunk {
    int floor = 0;
    const Json* layer = nullptr;
    Box box;
    std::vector<std::uint32_t> tiles;
};

class TerrainReader {
public:
    TerrainReader(const Json& map, const Tilesets& tilesets, const Legend& legend)
        : map_(map), tilesets_(tilesets), legend_(legend), is_infinite_(flag_of(map, "infinite")) {}

    TiledTerrain read(const std::vector<TiledFloor>& floors) && {
        bounds_ = {0, 0, map_.at("width").whole(is_infinite_ ? 0 : 1, farthest_tile),
                   map_.at("height").whole(is_infinite_ ? 0 : 1, farthest_tile)};
        // Tiled makes up the size of an infinite map, and skulk's own has its size as properties too.
        if (is_infinite_) {
            const Json properties = properties_in(map_);
            const auto side = [&](const char* key) {
                return properties.find("cell_metres") != nullptr
                           ? std::clamp(whole_of(properties, key, 1), 1, farthest_tile)
                           : 1;
            };
            bounds_ = {0, 0, side("width"), side("height")};
        }
        for (int floor = 0; floor < count(floors); ++floor) {
            for (const TiledLayer& layer : floors[floor].layers) decode(layer, floor);
        }
        if (chunks_.empty()) map_.fail("the map has no tiles");
        require_map_size(bounds_.width, bounds_.height, count(floors), map_.place());
        require_within_limit(1LL * bounds_.width * bounds_.height * count(floors));
        MarkedMap marked{{}, [&](Cell cell) { return spot_of(cell); }, true};
        marked.level.width = bounds_.width;
        marked.level.height = bounds_.height;
        marked.level.floors.assign(floors.size(),
                                   {std::string(static_cast<std::size_t>(bounds_.width) * bounds_.height, 0)});
        for (auto chunk = chunks_.rbegin(); chunk != chunks_.rend(); ++chunk) paint(*chunk, marked.level);
        const char empty = legend_.find("0").value_or(terrain::outside);
        for (Floor& floor : marked.level.floors)
            std::replace(floor.cells.begin(), floor.cells.end(), decoration,
                         empty == decoration ? terrain::outside : empty);
        return {level_from_marks(std::move(marked)), {bounds_.x, bounds_.y}};
    }

private:
    void require_within_limit(long long tiles) const {
        if (tiles > most_tiles)
            map_.fail(cat("the map has more than the limit of ", most_tiles, " tiles when it is unpacked"));
    }

    void decode(const TiledLayer& layer, int floor) {
        if (text_of(*layer.json, "type") != "tilelayer") return;
        const Point offset{static_cast<int>(std::lround(layer.offset.x)),
                           static_cast<int>(std::lround(layer.offset.y))};
        for (const Json& part : is_infinite_ ? list_of(*layer.json, "chunks") : std::span(layer.json, 1)) {
            const auto place = [&](const char* key) {
                return given(part, key) != nullptr ? part.at(key).whole(-farthest_tile, farthest_tile) : 0;
            };
            const Box box{place("x") + offset.x, place("y") + offset.y, part.at("width").whole(1, farthest_tile),
                          part.at("height").whole(1, farthest_tile)};
            tiles_ += 1LL * box.width * box.height;
            require_within_limit(tiles_);
            chunks_.push_back(
                {floor, layer.json, box,
                 tiles_from(*layer.json, part.at("data"), static_cast<std::size_t>(box.width) * box.height)});
            if (!is_infinite_) continue;
            each_in(box, [&](Point at) {
                if (tile_at(chunks_.back(), at) != 0) bounds_ = box_around(bounds_, box_of(at));
            });
        }
    }

    static std::uint32_t tile_at(const Chunk& chunk, Point at) {
        return chunk.tiles[static_cast<std::size_t>(at.y - chunk.box.y) * chunk.box.width + (at.x - chunk.box.x)];
    }

    [[nodiscard]] Spot spot_of(Cell cell) const {
        const Point at = point_of(cell) + Point{bounds_.x, bounds_.y};
        Spot spot{"0", map_.place(), cell.y + 1, cell.x + 1};
        for (const Chunk& chunk : chunks_) {
            if (chunk.floor == cell.floor && inside(at, chunk.box) && tile_at(chunk, at) != 0)
                spot.written = cat(tile_at(chunk, at));
        }
        return spot;
    }

    // Paints the cells that no layer above has. A layer's name in the legend stands for all its tiles that have no
    // meaning of their own, and a layer of decoration is passed over whole.
    void paint(const Chunk& chunk, Level& level) {
        const std::string name = text_of(*chunk.layer, "name");
        const std::optional<char> of_layer = legend_.find(name);
        if (of_layer == decoration) return;
        each_in(overlap(chunk.box, bounds_), [&](Point at) {
            const std::uint32_t tile = tile_at(chunk, at);
            char& mark = terrain::at(level, {at.x - bounds_.x, at.y - bounds_.y, chunk.floor});
            if (tile == 0 || mark != decoration) return;
            const auto [found, is_new] = meanings_.try_emplace(tile);
            if (is_new) found->second = tilesets_.meaning_of(tile);
            if (!found->second && !of_layer) {
                chunk.layer->fail(cat(tilesets_.describe(tile), " lies at ", at.x, ',', at.y, " in the layer ",
                                      in_quotes(name), "; say what it is, as in ", legend_option(cat(tile)),
                                      ", or what the whole layer is, as in ", legend_option(name, '.')));
            }
            mark = found->second.value_or(of_layer.value_or(decoration));
        });
    }

    const Json& map_;
    const Tilesets& tilesets_;
    const Legend& legend_;
    bool is_infinite_;
    Box bounds_;  // of the level, in the map's tiles
    std::vector<Chunk> chunks_;
    long long tiles_ = 0;  // in all of them
    std::map<std::uint32_t, std::optional<char>> meanings_;
};

}  // namespace

Position tile_size_of(const Json& map) {
    return {map.at("tilewidth").number(1, 100'000), map.at("tileheight").number(1, 100'000)};
}

std::vector<TiledFloor> floors_of_map(const Json& map) {
    const Position tile = tile_size_of(map);
    const std::span<const Json> top = list_of(map, "layers");
    const bool has_several = count_if(top, is_floor_group) > 1;
    std::vector<TiledFloor> floors(has_several ? 0 : 1);
    for (const Json& layer : top) {
        std::vector<TiledLayer> layers;
        add_layers(layers, layer, {}, tile);
        if (is_floor_group(layer)) {
            if (has_several) floors.emplace_back();
            floors.back().group = &layer;
        } else if (has_several) {
            const auto holds_anything = [](const TiledLayer& each) {
                return text_of(*each.json, "type") == "tilelayer" ||
                       any_of(list_of(*each.json, "objects"),
                              [](const Json& object) { return !class_of(object).empty(); });
            };
            if (!any_of(layers, holds_anything)) continue;
            layer.fail(cat("the layer ", in_quotes(text_of(layer, "name")),
                           " is on no floor; move it into one of the floors' groups"));
        }
        floors.back().layers.insert(floors.back().layers.end(), layers.begin(), layers.end());
    }
    if (!has_several) return floors;
    const bool are_numbered =
        all_of(floors, [](const TiledFloor& floor) { return number_in_name(*floor.group).has_value(); });
    const auto rank = [&](const TiledFloor& floor) {
        const int number = number_in_name(*floor.group).value_or(0);
        return are_numbered ? number : whole_of(properties_in(*floor.group), "storey", number);
    };
    require_map_size(1, 1, count(floors), map.place());
    std::stable_sort(floors.begin(), floors.end(),
                     [&](const TiledFloor& a, const TiledFloor& b) { return rank(a) < rank(b); });
    return floors;
}

TiledTerrain terrain_of_map(const Json& map, const std::vector<TiledFloor>& floors, const Tilesets& tilesets,
                            const Legend& legend) {
    return TerrainReader(map, tilesets, legend).read(floors);
}

}  // namespace skulk::formats
