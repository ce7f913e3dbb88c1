// Reads one graph of a grammar, written as "rooms" and "passages", or as the "nodes" of Martín Parra (2025, 5.1.3).

#include <map>

#include "grammar/rules/grammar.hpp"
#include "level/words.hpp"
#include "rules/catalogue.hpp"

namespace skulk::grammar {
namespace {

constexpr int most_types = 100;     // Room types in a grammar.
constexpr int most_storeys = 20;    // Above the ground, and below it.
constexpr int most_contents = 100;  // Items, dangers or guards in one room.

// Maps any spelling of a built-in room type, such as "OneWayDrop" or "one-way drop", to its name in `room_type`. A
// designer's own type is returned as it is.
std::string usual_spelling(const std::string& type) {
    std::string letters = lower_case(type);
    std::erase_if(letters, [](char c) { return c == ' ' || c == '-' || c == '_'; });
    if (letters == "onewaydrop") return "drop";
    return holds(room_type::names, letters) ? letters : type;
}

std::string name_in(const Json& json) {
    if (json.text().empty()) json.fail_as_not("a name");
    return json.text();
}

// A room's list of items, dangers or guards, which is empty if the key is absent.
std::span<const Json> contents_of(const Json& room, std::string_view key) {
    const Json* list = room.find(key);
    if (list == nullptr) return {};
    if (count(list->list()) > most_contents) list->fail(cat("a room holds at most ", most_contents, ' ', key));
    return list->list();
}

class GraphReader {
public:
    GraphReader(GraphUse use, Grammar& grammar, GrammarRules& rules) : use_(use), grammar_(grammar), rules_(rules) {}

    Graph read(const Json& json) && {
        if (!json.is(Json::Type::object)) json.fail_as_not(R"(a graph, as in {"rooms": [...], "passages": [...]})");
        std::vector<std::string_view> keys{"rooms", "passages", "nodes", "description"};
        if (use_ == GraphUse::replace) keys.emplace_back("weight");
        json.allow(keys);
        const Json* nodes = json.find("nodes");
        if (nodes != nullptr && (json.find("rooms") != nullptr || json.find("passages") != nullptr))
            nodes->fail(R"(a graph has "nodes", or "rooms" and "passages"; set the others to null)");

        const Json& rooms = nodes != nullptr ? *nodes : json.at("rooms");
        if (count(rooms.list()) > most_graph_rooms)
            rooms.fail(cat("more than the limit of ", most_graph_rooms, " rooms in a graph"));
        if (rooms.list().empty() && use_ != GraphUse::replace) rooms.fail("a graph needs at least one room");
        for (const Json& room : rooms.list()) read_room(room, nodes != nullptr);
        for (const Json& room : rooms.list()) {
            if (const Json* neighbours = room.find("neighbors")) {
                for (const Json& other : neighbours->list()) add_neighbour(room.at("id"), other);
            }
        }
        if (const Json* passages = json.find("passages")) {
            for (const Json& passage : passages->list()) read_passage(passage);
        }
        return std::move(graph_);
    }

private:
    static std::string id_in(const Json& json) {
        return json.is(Json::Type::number) ? cat(json.whole(0, 2'000'000'000)) : name_in(json);
    }

    // Returns the index of a room type that is given by number or by name. A new name is added to the grammar.
    int read_type(const Json& json) {
        if (json.is(Json::Type::number)) return json.whole(0, count(room_type::names) - 1);
        const std::string type = usual_spelling(name_in(json));
        if (type == "*") json.fail("only a graph to find may have the type \"*\"; leave the type out to keep it");
        if (!holds(grammar_.types, type)) {
            if (count(grammar_.types) == most_types) json.fail(cat("more than the limit of ", most_types, " types"));
            grammar_.types.push_back(type);
            grammar_.type_tags.push_back(rules_.tags.read(json, false));
        }
        return index_of(grammar_.types, type);
    }

    template <class Part>
    void read_tags(const Json& json, Part& part) {
        if (const Json* tags = json.find("tags")) part.tags = rules_.tags.read(*tags, false);
        if (const Json* lacks = json.find("lacks")) part.lacks = rules_.tags.read(*lacks, false);
        if (use_ != GraphUse::find) rules::require_designers_own(part.tags | part.lacks, json);
        for (const std::string& both : rules_.tags.words(part.tags & part.lacks))
            json.fail(cat("nothing both has and lacks the tag ", in_quotes(both)));
    }

    void read_room(const Json& json, bool is_node) {
        std::vector<std::string_view> keys{"id", "type", "tags", "description"};
        if (is_node) keys.emplace_back("neighbors");
        if (use_ != GraphUse::start) keys.emplace_back("lacks");
        if (use_ == GraphUse::find) keys.emplace_back("exits");
        if (use_ != GraphUse::find)
            keys.insert(keys.end(), {"items", "dangers", "guards", "spawns", "properties", "storey"});
        json.allow(keys);
        GraphRoom& room = graph_.rooms.emplace_back();
        room.id = id_in(json.at("id"));
        room.place = json.place();
        if (!ids_.emplace(room.id, count(ids_)).second) json.fail(cat("two rooms have the id ", in_quotes(room.id)));
        read_tags(json, room);
        if (const Json* exits = json.find("exits")) room.exits = exits->range(0, room.exits.most);
        const Json* type = json.find("type");
        if (use_ == GraphUse::find && type != nullptr && type->characters != "*") {
            if (type->one_or_many().empty()) type->fail_as_not("a type or a list of types");
            for (const Json& each : type->one_or_many()) room.types.push_back(read_type(each));
        } else if (use_ != GraphUse::find && type != nullptr) {
            room.type = read_type(*type);
        }
        for (const Json& item : contents_of(json, "items")) room.items.push_back(read_item(item));
        for (const Json& danger : contents_of(json, "dangers")) room.dangers.push_back(read_danger(danger));
        if (!room.dangers.empty()) room.tags.set(rules::tag::danger);
        for (const Json& guard : contents_of(json, "guards"))
            room.guards.push_back(rules::read_asked_guard(guard, rules_));
        room.spawns = rules::read_spawns(json, rules_.tables);
        room.properties = rules::properties_of(json);
        if (const Json* storey = json.find("storey")) room.storey = storey->whole(-most_storeys, most_storeys);
        if (use_ != GraphUse::find)
            rules_.tags.put_on_rooms(room.tags | (room.type != none ? grammar_.type_tags[room.type] : rules::Tags{}));
    }

    [[nodiscard]] Item read_item(const Json& json) const {
        Item item;
        item.kind = static_cast<ItemKind>(json.at("kind").word(item_kinds, "kind of item"));
        std::vector<std::string_view> keys{"kind", "type", "properties"};
        if (is_named(item.kind)) keys.emplace_back("name");
        if (item.kind == ItemKind::key) keys.emplace_back("consumed");
        json.allow(keys);
        if (const Json* type = json.find("type")) item.type = type->text();
        if (is_named(item.kind)) item.name = name_in(json.at("name"));
        rules::complete_item(item, json, rules_);
        const int shared = is_named(item.kind) ? rules::index_of_name(rules_.shared_names, item.name) : none;
        const bool declared = shared != none && rules_.shared_names[shared].consumed;
        item.consumed = json.find("consumed") != nullptr ? json.at("consumed").flag() : declared;
        if (item.kind == ItemKind::switch_ && declared) json.fail("a switch cannot be consumed");
        if (shared != none && item.consumed != declared)
            json.fail(cat("keys named ", in_quotes(item.name), " must be all kept or all consumed, as in \"keys\""));
        return item;
    }

    [[nodiscard]] GraphDanger read_danger(const Json& json) const {
        GraphDanger danger;
        const bool is_word = json.is(Json::Type::text);
        if (!is_word) json.allow({"type", "disabled_by"});
        const Json* type = is_word ? &json : json.find("type");
        if (type != nullptr && type->text() != "any")
            danger.type = type->word(rules::names_of(rules_.dangers), "danger");
        if (danger.type == none && !any_of(rules_.dangers, [](const rules::Danger& each) { return each.weight > 0; }))
            json.fail("there is no danger with a weight above 0 to choose from");
        if (!is_word && json.find("disabled_by") != nullptr) danger.disabled_by = name_in(json.at("disabled_by"));
        return danger;
    }

    [[nodiscard]] int room_named(const Json& json) const {
        const auto found = ids_.find(id_in(json));
        if (found != ids_.end()) return found->second;
        std::vector<std::string> known;
        for (const GraphRoom& room : graph_.rooms) known.push_back(room.id);
        json.fail_unknown("room", id_in(json), known);
    }

    GraphPassage& add_passage(const Json& from, const Json& to) {
        if (count(graph_.passages) == most_graph_passages)
            to.fail(cat("more than the limit of ", most_graph_passages, " passages in a graph"));
        GraphPassage& passage = graph_.passages.emplace_back();
        passage.place = to.place();
        passage.from = room_named(from);
        passage.to = room_named(to);
        if (passage.from == passage.to)
            to.fail(cat("a passage joins two rooms, but this one leads from ", in_quotes(id_in(to)), " to itself"));
        return passage;
    }

    // Adds a passage to a node's neighbour. If that neighbour has already listed the node, their one passage is marked
    // `both_ways` instead.
    void add_neighbour(const Json& from, const Json& to) {
        const GraphPassage added = add_passage(from, to);
        const auto other = unanswered_.find({added.to, added.from});
        if (other == unanswered_.end()) {
            unanswered_.emplace(std::pair(added.from, added.to), count(graph_.passages) - 1);
            return;
        }
        graph_.passages.pop_back();
        graph_.passages[other->second].both_ways = true;
        unanswered_.erase(other);
    }

    void read_passage(const Json& json) {
        std::vector<std::string_view> keys{"from", "to", "tags", "lock", "both_ways", "description"};
        if (use_ != GraphUse::start) keys.emplace_back("lacks");
        json.allow(keys);
        GraphPassage& passage = add_passage(json.at("from"), json.at("to"));
        read_tags(json, passage);
        if (use_ != GraphUse::find) rules_.tags.put_on_passages(passage.tags);
        if (const Json* both_ways = json.find("both_ways")) passage.both_ways = both_ways->flag();
        const Json* lock = json.find("lock");
        if (lock == nullptr) return;
        if (lock->is(Json::Type::boolean) && !lock->flag()) {
            passage.unlocks = true;
        } else if (use_ == GraphUse::find) {
            passage.kinds = kinds_to_find(*lock);
        } else {
            passage.lock = read_lock(*lock);
            passage.tags |= rules::tags_for(passage.lock->type.kind);
            // A lock faces the way that it is written. In a replacement, the passage may still be found either way.
            if (use_ == GraphUse::start) passage.both_ways = false;
        }
    }

    // Reads the "lock" of a passage to find as a mask for `GraphPassage::kinds`. The bits below `open` are all the
    // kinds of lock, so `true` gives those, and "*" gives `open` as well.
    static unsigned kinds_to_find(const Json& json) {
        if (json.is(Json::Type::boolean)) return GraphPassage::open - 1;
        if (json.is(Json::Type::object)) json.allow({"kind"});
        if (json.characters == "*") return 2 * GraphPassage::open - 1;
        unsigned kinds = 0;
        for (const Json& kind : (json.is(Json::Type::object) ? json.at("kind") : json).one_or_many())
            kinds |= 1U << kind.word(lock_kinds, "kind of lock");
        return kinds;
    }

    [[nodiscard]] rules::LockPlan read_lock(const Json& json) const {
        if (!json.is(Json::Type::object)) json.fail_as_not(R"(an object such as {"kind": "door", "needs": ["brass"]})");
        json.allow({"kind", "type", "needs", "switch", "open_when", "ticks", "slack", "properties"});
        rules::LockPlan lock{rules::read_lock_in_use(json, rules_.lock_types), {}, {}};
        if (const Json* needs = json.find("needs")) {
            for (const Json& name : needs->one_or_many()) lock.needs.push_back(name_in(name));
        }
        if (const Json* name = json.find("switch")) lock.switch_name = name_in(*name);
        return lock;
    }

    GraphUse use_;
    Grammar& grammar_;
    GrammarRules& rules_;
    Graph graph_;
    std::map<std::string, int> ids_;                 // Each room's index, by its id.
    std::map<std::pair<int, int>, int> unanswered_;  // Passages that only one end has listed, by their ends.
};

}  // namespace

Graph read_graph(const Json& json, GraphUse use, Grammar& grammar, GrammarRules& rules) {
    return GraphReader(use, grammar, rules).read(json);
}

}  // namespace skulk::grammar
