// Reads each room type, and refuses keys that could have no effect on a type of its role.

#include "building/rules/room_type.hpp"

#include "level/words.hpp"
#include "rules/catalogue.hpp"

namespace skulk::building {
namespace {

constexpr std::array<std::string_view, 3> accesses = {"through", "connecting", "dead_end"};
constexpr int smallest_room = 4;  // two cells by two

Item read_item(const Json& json, const rules::RuleSet& rules) {
    json.allow({"kind", "type", "name", "required", "properties"});
    Item item{0, static_cast<ItemKind>(json.at("kind").word(item_kinds, "kind of item"))};
    if (const Json* type = json.find("type")) item.type = type->text();
    if (const Json* required = json.find("required")) {
        if (item.kind != ItemKind::objective) required->fail(R"(only an objective can be "required")");
        item.required = required->flag();
    }
    if (!is_named(item.kind)) {
        if (const Json* name = json.find("name"))
            name->fail(R"(only a key or a switch has a "name"; this may be its "type")");
        rules::complete_item(item, json, rules);
        return item;
    }
    // A pattern's own keys get fresh names, so only a level-wide name could open any door.
    const Json& name = json.at("name");
    const int shared = rules::index_of_name(rules.shared_names, name.text());
    if (shared == none) name.fail(cat("no lock can need ", in_quotes(name.text()), R"( unless "keys" lists it)"));
    item.name = name.text();
    item.consumed = item.kind == ItemKind::key && rules.shared_names[shared].consumed;
    rules::complete_item(item, json, rules);
    return item;
}

void read_beside(const Json& json, const std::vector<RoomType>& types, RoomType& type) {
    for (const Json& name : json.one_or_many()) {
        const int other = name.word(rules::names_of(types), "room type");
        if (types[other].role > Role::courtyard && types[other].role != Role::ordinary)
            name.fail(cat("a room can be \"beside\" rooms indoors or a courtyard, but not the ", name.text()));
        type.beside.push_back(other);
    }
}

// The keys that say where a room goes in the blocks of the outline.
void read_placing(const Json& json, const std::vector<RoomType>& types, RoomType& type) {
    type.weight = rules::weight_of(json);
    type.area = interior::usual_area;
    if (const Json* beside = json.find("beside")) read_beside(*beside, types, type);
    if (const Json* access = json.find("access")) type.access = static_cast<Access>(access->word(accesses, "access"));
    if (const Json* bars = json.find("see_through")) type.is_see_through = bars->flag();
    if (const Json* rows = json.find("in_rows")) type.stands_in_rows = rows->flag();
}

void read_room_type(const Json& json, const std::vector<RoomType>& types, const rules::RuleSet& rules, RoomType& type) {
    type.place = json.place();
    if (type.role == Role::ordinary) read_placing(json, types, type);
    for (const std::string_view key : {"weight", "beside", "access", "see_through", "in_rows"}) {
        if (type.role != Role::ordinary && json.find(key) != nullptr)
            json.at(key).fail(cat("the outline places the ", type.name, ", so it takes no ", in_quotes(key)));
    }
    if (const Json* number = json.find("count")) type.count = number->range(0, rules::most_rooms);
    if (const Json* storey = json.find("storey")) type.storey = storey->range(lowest_storey, rules::most_floors);
    if (const Json* area = json.find("area")) {
        type.area = area->range(1, largest_room);
        if (type.area.most < smallest_room) area->fail(cat("no room has fewer than ", smallest_room, " cells"));
    }
    if (const Json* zone = json.find("zone")) type.zone = static_cast<Zone>(zone->word(zone_names, "zone"));
    if (const Json* windows = json.find("windows")) type.has_windows = windows->flag();
    if (const Json* items = json.find("items")) {
        for (const Json& item : items->list()) type.items.push_back(read_item(item, rules));
    }
    if (const Json* guards = json.find("guards")) {
        for (const Json& guard : guards->list()) type.guards.push_back(rules::read_asked_guard(guard, rules));
    }
}

}  // namespace

std::vector<RoomType> read_room_types(const Json& json, const rules::RuleSet& rules) {
    std::vector<RoomType> types;
    for (const std::string_view name : role_names) {
        types.push_back({std::string(name), json.place(), static_cast<Role>(count(types))});
        types.back().storey.least = lowest_storey;
    }
    for (const Json* entry : json.sorted_members()) {
        if (!holds(role_names, entry->key)) types.push_back({entry->key});
    }
    for (RoomType& type : types) {
        if (const Json* entry = json.find(type.name)) read_room_type(*entry, types, rules, type);
    }
    return types;
}

}  // namespace skulk::building
