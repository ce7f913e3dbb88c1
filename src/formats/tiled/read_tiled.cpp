// Puts a level's JSON together from the map's layers, objects and properties, and has the reader of levels check it.

#include "formats/tiled/read_tiled.hpp"

#include "formats/json/fields.hpp"
#include "formats/json/read_level.hpp"
#include "formats/maps/marked_map.hpp"
#include "formats/tiled/properties.hpp"
#include "formats/tiled/record.hpp"
#include "formats/tiled/things.hpp"
#include "formats/tiled/tile_data.hpp"
#include "level/doorsteps.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

// Gives a value and all within it one line, and to a list's elements its key, as the parser does.
void put_on_line(Json& json, int line) {
    json.line = line;
    for (Json& child : json.children) {
        if (json.is(Json::Type::list)) child.key = json.key;
        put_on_line(child, line);
    }
}

template <class Thing>
void add_with_new_ids(std::vector<Thing>& things, const std::vector<Thing>& more) {
    int id = 0;
    for (const Thing& thing : things) id = std::max(id, thing.id + 1);
    for (const Thing& thing : more) {
        things.push_back(thing);
        things.back().id = id++;
    }
}

class TiledReader {
public:
    TiledReader(const Json& map, const Legend& legend, const MapOptions& options)
        : map_(map),
          options_(options),
          properties_(properties_in(map)),
          is_own_(properties_.find("cell_metres") != nullptr && properties_.find("tick_seconds") != nullptr),
          tilesets_(map, legend, options),
          floors_(floors_of_map(map)),
          terrain_(terrain_of_map(map, floors_, tilesets_, legend)),
          objects_(objects_of_map(map, floors_, terrain_.origin, tilesets_, legend)),
          version_(version_needed()) {}

    ReadMap read() && {
        std::optional<Json> stored;
        if (const Json* text = given(properties_, record_property))
            stored = parse_json(text->text(), map_.place().file, std::max(1, text->line));
        const Json* record = stored ? &*stored : nullptr;
        things_ = things_from(objects_, box_of(terrain_.level), version_, record);
        Level level = checked(document());
        level.version = is_own_ && given(properties_, "version") != nullptr ? level.version : 1;
        add_marks(level);
        turn_locks(level);
        if (!all_of(floors_, has_storey)) guess_storeys(level);
        tell_what_differs();
        std::optional<Edits> edits = edits_since(record, level);
        std::vector<std::string> observers;
        for (const TiledThing& thing : things_.lists["observers"]) observers.push_back(thing.object->describe());
        return {std::move(level), std::move(edits), std::move(observers)};
    }

private:
    static bool has_storey(const TiledFloor& floor) {
        return floor.group != nullptr && properties_in(*floor.group).find("storey") != nullptr;
    }

    // A map that does not say is read by the newest rules, and then given the lowest version that holds it.
    [[nodiscard]] int version_needed() const {
        if (!is_own_ || given(properties_, "version") == nullptr) return newest_level_version;
        const int stated = properties_.at("version").whole(1, any_number);
        return std::max({stated, version_of(terrain_.level), any_of(objects_, needs_second_version) ? 2 : 1});
    }

    // Another's map may use one of the format's words for something else, and such a property is left out.
    [[nodiscard]] Json fields_of(Json properties, const format_keys::Keys& known) {
        std::erase_if(properties.children, [&](const Json& property) {
            const bool clashes = !is_own_ && holds(known, lower_case(property.key)) && property.key != "storey" &&
                                 property.key != "cell_metres" && property.key != "tick_seconds";
            if (clashes) left_out_.push_back(property.key);
            return clashes;
        });
        return fields_from(std::move(properties), known);
    }

    [[nodiscard]] Json rows_of(std::string_view cells) const {
        Json rows = list_json({});
        for (const int width = terrain_.level.width; !cells.empty(); cells.remove_prefix(width))
            rows.children.push_back(text_json(std::string(cells.substr(0, width))));
        return rows;
    }

    [[nodiscard]] Json floor_json(int floor) {
        const Json* group = floors_[floor].group;
        Json fields = group != nullptr ? fields_of(properties_in(*group), format_keys::floor(version_))
                                       : Json{Json::Type::object};
        const std::string& cells = terrain_.level.floors[floor].cells;
        set_member(fields, "rows", rows_of(cells));
        // In a map that has changed its size, the light is worked out again.
        const std::span<const Json> lit = version_ >= 2 ? list_of(fields, "lit") : std::span<const Json>();
        if (!lit.empty() && (count(lit) != terrain_.level.height || count(lit[0].text()) != terrain_.level.width))
            set_member(fields, "lit", rows_of(std::string(cells.size(), dark_mark)));
        return fields;
    }

    // A passage goes with either of its rooms, and a door with its cell.
    void prune_passages(Json& level) {
        Json* passages = level.find("passages");
        if (passages == nullptr) return;
        std::set<int> rooms;
        for (const TiledThing& room : things_.lists["rooms"])
            rooms.insert(static_cast<int>(room.fields.at("id").value));
        std::erase_if(passages->children, [&](const Json& passage) {
            return !rooms.contains(whole_of(passage, "from", 0)) || !rooms.contains(whole_of(passage, "to", 0));
        });
        const auto is_beyond = [&](const Json& door) {
            const std::vector<Json>& parts = tuple_of(door, 3, "a cell, [x, y, floor]");
            return parts[0].value >= terrain_.level.width || parts[1].value >= terrain_.level.height ||
                   parts[2].value >= count(floors_);
        };
        for (Json& passage : passages->children) {
            if (Json* doors = passage.find("doors"); doors != nullptr && version_ >= 2)
                std::erase_if(doors->children, is_beyond);
        }
    }

    // In this document, each value's line is 1 more than the index of the object that it came from, or else 0.
    Json document() {
        Json level = fields_of(properties_, format_keys::level(version_));
        set_member(level, "format", text_json("skulk-level"));
        set_member(level, "version", number_json(version_));
        set_member(level, "width", number_json(terrain_.level.width));
        set_member(level, "height", number_json(terrain_.level.height));
        Json floors = list_json({});
        for (int floor = 0; floor < count(floors_); ++floor) floors.children.push_back(floor_json(floor));
        set_member(level, "floors", std::move(floors));
        // The ends are set later, since a map need not have them.
        for (const char* end : {"start", "goal"})
            set_member(level, end, list_json({number_json(0), number_json(0), number_json(0)}));
        prune_passages(level);
        put_on_line(level, 0);
        for (auto& [key, things] : things_.lists) {
            Json list = list_json({});
            for (TiledThing& thing : things) {
                thing.fields.key = key;
                put_on_line(thing.fields, static_cast<int>(thing.object - objects_.data()) + 1);
                list.children.push_back(std::move(thing.fields));
            }
            set_member(level, key, std::move(list));
        }
        return level;
    }

    [[nodiscard]] Level checked(const Json& json) const {
        try {
            return level_from_json(json);
        } catch (const Error& error) {
            if (error.place().line == 0) map_.fail(cat("in the properties of the map or of a floor: ", error.cause()));
            const TiledObject& object = objects_.at(error.place().line - 1);
            object.json->fail(cat(object.describe(), ": ", error.cause()));
        }
    }

    // The legend may have made things of tiles, which join those of the objects.
    void add_marks(Level& level) const {
        const Level& marks = terrain_.level;
        level.start = things_.start != nullptr ? things_.start->cell() : marks.start;
        level.goal = things_.goal != nullptr ? things_.goal->cell() : marks.goal;
        add_with_new_ids(level.locks, marks.locks);
        add_with_new_ids(level.items, marks.items);
        level.hazards.insert(level.hazards.end(), marks.hazards.begin(), marks.hazards.end());
    }

    void turn_locks(Level& level) {
        const std::vector<TiledThing>& locks = things_.lists["locks"];
        if (!any_of(locks, [](const TiledThing& lock) { return lock.needs_side; })) return;
        const std::vector<Cell> steps = doorsteps_of_locks(level);
        for (int i = 0; i < count(locks); ++i) {
            if (locks[i].needs_side) level.locks[i].from = steps[i];
        }
    }

    void tell_what_differs() const {
        if (!options_.note) return;
        if (!things_.other_classes.empty()) {
            options_.note(cat("objects of the class ", listed(strings(things_.other_classes), "and"), " are left out; ",
                              legend_option(*things_.other_classes.begin(), '@'), " would make one the start"));
        }
        if (const int others = count(things_.without_class) - 1; others >= 0)
            options_.note(cat(things_.without_class[0]->describe(), " has no class, so it is left out",
                              others > 0 ? cat(", like ", others, " more") : ""));
        if (!left_out_.empty())
            options_.note(cat("a level has other uses for the names ", listed(left_out_, "and"),
                              ", so these properties are left out"));
        if (terrain_.origin != Point{})
            options_.note(cat("the level's cell 0,0 is the map's tile ", terrain_.origin.x, ',', terrain_.origin.y));
    }

    const Json& map_;
    const MapOptions& options_;
    Json properties_;
    bool is_own_;  // whether skulk wrote the map
    Tilesets tilesets_;
    std::vector<TiledFloor> floors_;
    TiledTerrain terrain_;
    std::vector<TiledObject> objects_;
    int version_;  // of the level format, by which the fields are read
    TiledThings things_;
    std::vector<std::string> left_out_;  // the names of properties
};

}  // namespace

bool is_tiled_map(const Json& json) {
    return json.is(Json::Type::object) && json.find("format") == nullptr && json.find("layers") != nullptr &&
           json.find("tilewidth") != nullptr;
}

std::optional<Json> parse_if_tiled(std::string_view text, const Place& place) {
    if (text.find("\"tilewidth\"") == std::string_view::npos) return std::nullopt;
    Json json = parse_json(with_tiles_as_text(text), place.file, std::max(1, place.line));
    return is_tiled_map(json) ? std::optional(std::move(json)) : std::nullopt;
}

ReadMap read_tiled(const Json& map, const Legend& legend, const MapOptions& options) {
    if (const std::string grid = text_of(map, "orientation"); !grid.empty() && grid != "orthogonal")
        map.at("orientation").fail(cat("this map is ", printable(grid), ", and skulk reads only orthogonal ones"));
    return TiledReader(map, legend, options).read();
}

}  // namespace skulk::formats
