// An object's class says which list it belongs in. Its properties are its fields, and those that a new object lacks
// get what a designer would expect.

#include "formats/tiled/things.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "formats/json/fields.hpp"
#include "formats/maps/scanner.hpp"
#include "formats/tiled/properties.hpp"
#include "formats/tiled/record.hpp"
#include "formats/tiled/routes.hpp"
#include "level/words.hpp"

namespace skulk::formats {
namespace {

// For an observer or a lamp that a designer has drawn and not described.
constexpr int usual_range = 6;
constexpr int usual_fov = 90;
constexpr int usual_lamp_range = 4;

std::string list_for(const std::string& type) {
    if (holds(lock_kinds, type)) return "locks";
    if (holds(item_kinds, type) || type == "required") return "items";
    if (holds(observer_types, type)) return "observers";
    return type == "room" || type == "hazard" || type == "prop" || type == "spawn" || type == "light" ? type + 's' : "";
}

template <class... Numbers>
Json row_json(Numbers... numbers) {
    return list_json({number_json(numbers)...});
}

Json cell_json(Cell cell) { return row_json(cell.x, cell.y, cell.floor); }
Json box_json(const Box& box) { return row_json(box.x, box.y, box.width, box.height); }

Cell cell_in(const Json& json) {
    const std::vector<Json>& parts = tuple_of(json, 3, "a cell, [x, y, floor]");
    constexpr int most = limits::longest_side;
    return {parts[0].whole(0, most), parts[1].whole(0, most), parts[2].whole(0, most)};
}

// The number in a name such as "door_3", which skulk gives its objects, and the class before it.
std::optional<std::pair<std::string, int>> split_name(const std::string& name) {
    const std::size_t bar = name.rfind('_');
    Scanner scanner{std::string_view(name).substr(bar + 1)};
    const std::optional<int> number = bar != std::string::npos ? scanner.number() : std::nullopt;
    if (!number || !scanner.rest.empty()) return std::nullopt;
    return std::pair{name.substr(0, bar), *number};
}

class ThingMaker {
public:
    ThingMaker(const std::vector<TiledObject>& objects, const Box& bounds, int version)
        : objects_(objects), bounds_(bounds), version_(version) {
        for (const TiledObject& object : objects) {
            if (holds(observer_types, object.type)) observers_by_line_[object.name + "_patrol"].push_back(&object);
            if (object.type == "guard") guards_at_[object.cell()].push_back(&object);
            if (object.type == "room_part") parts_[text_of(properties_in(*object.json), "room")].push_back(&object);
        }
        for (const TiledObject& object : objects) {
            if (object.type == "patrol" && !object.line.empty()) give_patrol(object);
        }
    }

    TiledThings make(const Json* record) && {
        for (const TiledObject& object : objects_) {
            try {
                add(object);
            } catch (const Error& error) {
                object.json->fail(cat(object.describe(), ": ", error.cause()));
            }
        }
        for (auto& [list, things] : things_.lists) put_in_order(list, things, order_in(record, list));
        return std::move(things_);
    }

private:
    // A line belongs to the guard that it is named after, or else to the one that stands on its first point. A copy of
    // a guard has the same name, so the nearest is taken.
    void give_patrol(const TiledObject& line) {
        std::vector<const TiledObject*> owners = observers_by_line_[line.name];
        for (const Point by : {Point{}, offset(north), offset(east), offset(south), offset(west)}) {
            if (owners.empty()) owners = guards_at_[line.cell() + by];
        }
        std::erase_if(owners,
                      [&](const TiledObject* owner) { return owner->floor != line.floor || patrols_.contains(owner); });
        const int nearest = index_of_least(owners, [&](const TiledObject* owner) {
            return manhattan(point_of(owner->cell()), point_of(line.cell()));
        });
        if (nearest != none) patrols_[owners[nearest]] = &line;
    }

    void add(const TiledObject& object) {
        const std::string list = list_for(object.type);
        const bool is_end = object.type == "start" || object.type == "goal";
        if (list.empty() && !is_end) {
            if (object.type.empty()) things_.without_class.push_back(&object);
            if (!object.type.empty() && object.type != "patrol" && object.type != "room_part")
                things_.other_classes.insert(object.type);
            return;
        }
        if (!inside(point_of(object.cell()), bounds_)) fail_input("it lies outside the map");
        if (is_end) {
            const TiledObject*& end = object.type == "start" ? things_.start : things_.goal;
            if (end != nullptr) fail_input(cat("the map's ", object.type, " is ", end->describe(), " already"));
            end = &object;
            return;
        }
        TiledThing thing{&object, fields_from(properties_in(*object.json), keys_of_list(list, version_))};
        if (list == "locks") {
            describe_lock(thing);
        } else if (list == "observers") {
            describe_observer(thing);
        } else if (list == "rooms" || list == "props") {
            describe_box(thing);
        } else {
            describe_item(thing);
        }
        things_.lists[list].push_back(std::move(thing));
    }

    static void fill_in(TiledThing& thing, std::string_view key, Json value) {
        if (given(thing.fields, key) == nullptr) set_member(thing.fields, key, std::move(value));
    }

    // The name that a designer gave an object fills a field. Those that skulk gives do not.
    static void take_name(TiledThing& thing, std::string_view key) {
        const auto own = split_name(thing.object->name);
        const bool is_skulks = own && !list_for(own->first).empty() &&
                               (given(thing.fields, "at") != nullptr || given(thing.fields, "box") != nullptr);
        if (thing.object->name.empty() || is_skulks) return;
        // An item that skulk wrote, and that has another name now, has been renamed.
        if (key == "name" && given(thing.fields, "at") != nullptr) erase_member(thing.fields, key);
        fill_in(thing, key, text_json(thing.object->name));
    }

    // The class and the property say the same until one is edited, and the object's name tells which that was.
    static void take_class(TiledThing& thing, std::string_view key) {
        const auto own = split_name(thing.object->name);
        if (!own || own->first != thing.object->type) erase_member(thing.fields, key);
        fill_in(thing, key, text_json(thing.object->type));
    }

    // Also describes hazards, spawns and lights, which stand on one cell as items do.
    static void describe_item(TiledThing& thing) {
        const std::string& type = thing.object->type;
        if (list_for(type) == "items") take_class(thing, "kind");
        take_name(thing, list_for(type) == "items" ? "name" : "type");
        if (type == "required") {
            set_member(thing.fields, "kind", text_json("objective"));
            set_member(thing.fields, "required", {Json::Type::boolean, 0, 1});
        }
        if (type == "light") fill_in(thing, "range", number_json(usual_lamp_range));
        set_member(thing.fields, "at", cell_json(thing.object->cell()));
    }

    void describe_box(TiledThing& thing) {
        const TiledObject& object = *thing.object;
        take_name(thing, object.type == "room" ? "name" : "type");
        Box box = object.box;
        if (object.type == "room" && version_ >= 2) {
            Json parts = list_json({});
            for (const TiledObject* part : std::exchange(parts_[object.name], {})) {
                if (!meet(part->box, bounds_)) continue;
                parts.children.push_back(box_json(overlap(part->box, bounds_)));
                box = box_around(box, part->box);
            }
            set_member(thing.fields, "parts", std::move(parts));
        }
        set_member(thing.fields, "floor", number_json(object.floor));
        set_member(thing.fields, "box", box_json(overlap(box, bounds_)));
    }

    void describe_lock(TiledThing& thing) const {
        take_class(thing, "kind");
        const Box box = overlap(thing.object->box, bounds_);
        if (1LL * box.width * box.height > limits::lock_cells)
            fail_input(cat("a lock has at most ", limits::lock_cells, " cells"));
        if (text_of(thing.fields, "kind") == "toggle") fill_in(thing, "open_when", {Json::Type::boolean, 0, 1});
        std::vector<Cell> cells;
        for (const Json& cell : list_of(thing.fields, "cells")) cells.push_back(cell_in(cell));
        Box before = box_of(cells.empty() ? Point{} : point_of(cells[0]));
        for (const Cell cell : cells) before = box_around(before, box_of(point_of(cell)));
        const Point by{box.x - before.x, box.y - before.y};
        const bool is_same_shape = !cells.empty() && before.width == box.width && before.height == box.height;
        if (!is_same_shape) {
            cells.clear();
            each_in(box, [&](Point at) { cells.push_back(on_floor(at - by, 0)); });
        }
        Json moved = list_json({});
        for (const Cell cell : cells)
            moved.children.push_back(cell_json(on_floor(point_of(cell) + by, thing.object->floor)));
        const Json* stored = given(thing.fields, "from");
        const Point from = stored != nullptr ? point_of(cell_in(*stored)) + by : Point{-1, -1};
        // Only a lock that opens from one side takes that side along.
        const bool is_one_sided =
            text_of(thing.fields, "kind") == "valve" || text_of(thing.fields, "kind") == "asymmetric";
        thing.needs_side = !is_same_shape || !inside(from, bounds_) || (by != Point{} && !is_one_sided);
        set_member(thing.fields, "from",
                   thing.needs_side ? moved.children.at(0) : cell_json(on_floor(from, thing.object->floor)));
        set_member(thing.fields, "cells", std::move(moved));
    }

    void describe_observer(TiledThing& thing) {
        const TiledObject& object = *thing.object;
        take_class(thing, "type");
        std::vector<Keyframe> route;
        for (const Json& frame : list_of(thing.fields, "route")) {
            const std::vector<Json>& parts = tuple_of(frame, 4, "keyframes of [tick, x, y, facing]");
            const auto part = [&](int index) { return parts[index].number(-limits::ticks, limits::ticks); };
            route.push_back({part(0), part(1), part(2), part(3)});
        }
        // A field of the user's own that is called "facing" is among the exact ones, and turns nobody.
        double facing = (route.empty() ? 0 : route[0].facing) + object.rotation;
        const bool is_users =
            text_of(properties_in(*object.json), exact_property).find("\"facing\":") != std::string::npos;
        if (const Json* told = given(thing.fields, "facing"); told != nullptr && !is_users) {
            facing = told->number(-limits::facing, limits::facing);
            erase_member(thing.fields, "facing");
        }
        const auto patrol = patrols_.find(&object);
        Json frames = list_json({});
        for (const Keyframe& frame :
             route_for(object, route, patrol != patrols_.end() ? patrol->second->line : object.line, facing)) {
            if (std::min(frame.x, frame.y) < -0.5 || frame.x > bounds_.width - 0.5 || frame.y > bounds_.height - 0.5)
                fail_input("its route leaves the map");
            frames.children.push_back(row_json(frame.tick, frame.x, frame.y, frame.facing));
        }
        fill_in(thing, "range", number_json(usual_range));
        fill_in(thing, "fov", number_json(usual_fov));
        set_member(thing.fields, "floor", number_json(object.floor));
        set_member(thing.fields, "route", std::move(frames));
    }

    // Of the things that claim an id, the oldest object keeps it. A hazard's number is only in its name.
    static void put_in_order(const std::string& list, std::vector<TiledThing>& things, const std::vector<int>& order) {
        const auto claimed_by = [&](const TiledThing& thing) -> std::optional<int> {
            if (const auto own = split_name(thing.object->name); list == "hazards" && own) return own->second;
            const Json* id = list == "hazards" ? nullptr : given(thing.fields, "id");
            const bool is_whole = id != nullptr && id->is(Json::Type::number) && std::abs(id->value) <= any_number &&
                                  id->value == std::floor(id->value);
            return is_whole ? std::optional(static_cast<int>(id->value)) : std::nullopt;
        };
        std::map<int, TiledThing> by_id;
        std::vector<TiledThing> fresh;
        for (TiledThing& thing : things) {
            const std::optional<int> id = claimed_by(thing);
            if (id && !by_id.contains(*id)) {
                by_id.emplace(*id, std::move(thing));
            } else {
                fresh.push_back(std::move(thing));
            }
        }
        for (TiledThing& thing : fresh) {
            const int id = by_id.empty() ? 0 : by_id.rbegin()->first + 1;
            if (list != "hazards") set_member(thing.fields, "id", number_json(id));
            by_id.emplace(id, std::move(thing));
        }
        things.clear();
        for (const int id : order) {
            if (auto node = by_id.extract(id)) things.push_back(std::move(node.mapped()));
        }
        for (auto& each : by_id) things.push_back(std::move(each.second));
    }

    const std::vector<TiledObject>& objects_;
    Box bounds_;
    int version_;
    std::map<std::string, std::vector<const TiledObject*>> observers_by_line_;  // by the name that it would have
    std::map<Cell, std::vector<const TiledObject*>> guards_at_;
    std::map<const TiledObject*, const TiledObject*> patrols_;      // the line of each guard that has one
    std::map<std::string, std::vector<const TiledObject*>> parts_;  // by the name of their room's object
    TiledThings things_;
};

}  // namespace

bool needs_second_version(const TiledObject& object) {
    return object.type == "prop" || object.type == "spawn" || object.type == "light" || object.type == "room_part" ||
           object.type == "required";
}

TiledThings things_from(const std::vector<TiledObject>& objects, const Box& bounds, int version, const Json* record) {
    return ThingMaker(objects, bounds, version).make(record);
}

}  // namespace skulk::formats
