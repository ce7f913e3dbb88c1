// The order of rooms and passages decides a seed's level, and Graphviz's own programs reorder a file's statements when
// they write it. So both are sorted, and only the graph itself counts.

#include "formats/graph/dot_mission.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <set>
#include <tuple>
#include <utility>

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/graph/dot_drawing.hpp"
#include "formats/graph/dot_values.hpp"

namespace skulk::formats {
namespace {

// A file from another program may have any number of attributes of its own.
constexpr int most_dot_warnings = 20;

// What an attribute may stand on, as bits. The keys of a lock stand on its edge.
enum DotOwner : unsigned { on_subgraph = 0, on_graph = 1, on_node = 2, on_edge = 4, on_lock = 8 };

struct DotKey {
    std::string_view name;
    Typed typed;
    unsigned owners;
};

// In the order in which a rule file has them.
constexpr std::array<DotKey, 19> dot_keys = {{
    {"kind", Typed::name, on_lock},
    {"type", Typed::types, on_node | on_lock},
    {"tags", Typed::names, on_node | on_edge},
    {"lacks", Typed::names, on_node | on_edge},
    {"exits", Typed::range, on_node},
    {"storey", Typed::number, on_node},
    {"items", Typed::items, on_node},
    {"dangers", Typed::names, on_node},
    {"guards", Typed::names, on_node},
    {"spawns", Typed::json, on_node},
    {"lock", Typed::lock, on_edge},
    {"needs", Typed::names, on_lock},
    {"switch", Typed::name, on_lock},
    {"open_when", Typed::flag, on_lock},
    {"ticks", Typed::number, on_lock},
    {"slack", Typed::number, on_lock},
    {"properties", Typed::json, on_node | on_lock},
    {"weight", Typed::number, on_graph},
    {"description", Typed::text, on_graph | on_node | on_edge},
}};

std::vector<std::string> dot_keys_on(unsigned owners) {
    std::vector<std::string> names;
    for (const DotKey& key : dot_keys) {
        if ((key.owners & owners) != 0) names.emplace_back(key.name);
    }
    return names;
}

std::string_view text_of(const DotAttributes& attributes, std::string_view name) {
    const auto found = attributes.find(name);
    return found != attributes.end() ? std::string_view(found->second.text) : "";
}

// Whether this is what `to_dot` writes. Its start, goal, keys and locks are only words in its labels.
bool is_picture_of_level(const DotGraph& dot) {
    return dot.name == "mission" && !dot.nodes.empty() && all_of(dot.nodes, [](const DotNode& node) {
               return text_of(node.attributes, "label").starts_with(cat("<b>", node.name, "</b>")) &&
                      !node.attributes.contains("type");
           });
}

// Numbers come first, and 9 before 10.
std::pair<std::size_t, std::string> order_of_name(const std::string& name) {
    return {name.find_first_not_of("0123456789") == std::string::npos ? name.size() : std::string::npos, name};
}

// A lock that does not say its kind has the simplest one that its other keys allow.
std::string_view implied_kind(const Json& lock) {
    if (lock.find("ticks") != nullptr || lock.find("slack") != nullptr) return "timed";
    if (lock.find("switch") != nullptr || lock.find("open_when") != nullptr) return "toggle";
    if (lock.find("needs") == nullptr) lock.fail(R"(the "properties" of an edge are its lock's, and it has no "lock")");
    return "door";
}

// Puts an edge's attribute "lock" and the lock's own keys together. A graph to find may ask for any lock with `true`.
Json whole_lock(const Json* stated, Json lock) {
    if (stated != nullptr && lock.children.empty() && (stated->is(Json::Type::boolean) || stated->characters == "*"))
        return *stated;
    if (stated != nullptr && stated->is(Json::Type::boolean) && !stated->flag())
        stated->fail(cat("an edge with no lock cannot have ", in_quotes(lock.children[0].key)));
    if (stated != nullptr && !stated->is(Json::Type::boolean)) {
        Json kind = *stated;
        kind.key = "kind";
        const std::vector<Json> members = stated->is(Json::Type::object) ? stated->children : std::vector{kind};
        for (const Json& member : members) {
            if (const Json* twice = lock.find(member.key))
                twice->fail(cat(R"(the "lock" of this edge already gives its )", in_quotes(member.key)));
        }
        lock.children.insert(lock.children.begin(), members.begin(), members.end());
    }
    if (lock.find("kind") == nullptr && lock.find("type") == nullptr && !lock.children.empty())
        lock.children.insert(lock.children.begin(), value_at(lock, "kind", Json::Type::text, implied_kind(lock)));
    return lock;
}

class DotMissionReader {
public:
    DotMissionReader(const DotGraph& dot, const std::string& file)
        : dot_(dot), file_(std::make_shared<const std::string>(file)) {}

    GraphFile read() && {
        Json graph = on_line(dot_.line, "", Json::Type::object);
        if (is_picture_of_level(dot_)) {
            graph.fail(R"(this is skulk's picture of a level, whose start, goal, keys and locks are only labels; )"
                       R"(a mission needs attributes such as type=start and needs=brass)");
        }
        check_names(dot_.attributes, on_graph);
        check_names(dot_.of_subgraphs, on_subgraph);
        add_keys(graph, dot_.attributes, on_graph);
        graph.children.push_back(rooms());
        graph.children.push_back(passages());
        return {std::move(graph), std::move(warnings_)};
    }

private:
    [[nodiscard]] Json on_line(int line, std::string_view key, Json::Type type, std::string_view text = "") const {
        return {type, line, 0, std::string(text), std::string(key), {}, file_};
    }

    // Refuses each attribute that was probably meant for skulk, and would be lost.
    void check_names(const DotAttributes& attributes, unsigned owners) {
        const std::vector<std::string> known = dot_keys_on(owners);
        for (const auto& [name, value] : attributes) {
            if (holds(known, name) || !checked_.emplace(owners, name).second) continue;
            const Json attribute = on_line(value.line, name, Json::Type::text);
            if (owners == on_node && (name == "key" || name == "switch" || name == "tool" || name == "objective"))
                attribute.fail(cat("a room holds that among its items, as in items=\"", name, " NAME\""));
            if (is_for_drawing(name) || (owners == on_subgraph && name == "description")) continue;
            for (const auto& [others, keyword] : {std::pair<unsigned, std::string_view>{on_node, "node"},
                                                  std::pair<unsigned, std::string_view>{on_edge | on_lock, "edge"}}) {
                if (!holds(dot_keys_on(others), name)) continue;
                attribute.fail(cat(in_quotes(name), " is an attribute of ", keyword, "s; for all that follow, write ",
                                   keyword, " [", name, "=...]"));
            }
            const std::vector<std::string> meant = owners <= on_graph ? dot_keys_on(~0U) : known;
            if (is_slip(name, meant)) attribute.fail_unknown("attribute", name, meant);
            if (count(warnings_) == most_dot_warnings) continue;
            const std::string cause = cat("neither skulk nor Graphviz has the attribute ", in_quotes(name),
                                          R"(, so it is passed over; your game's own data goes in "properties")");
            warnings_.emplace_back(Error(Error::Kind::bad_input, cause, attribute.place()).what());
        }
    }

    void add_keys(Json& object, const DotAttributes& attributes, DotOwner owner) const {
        for (const DotKey& key : dot_keys) {
            const auto found = attributes.find(key.name);
            if ((key.owners & owner) == 0 || found == attributes.end()) continue;
            const DotValue& value = found->second;
            object.children.push_back(
                typed_value(on_line(value.line, key.name, Json::Type::text, value.text), key.typed));
        }
    }

    Json rooms() {
        Json list = on_line(dot_.line, "rooms", Json::Type::list);
        for (const DotNode& node : dot_.nodes) {
            check_names(node.attributes, on_node);
            Json& room = list.children.emplace_back(on_line(node.line, "rooms", Json::Type::object));
            room.children.push_back(on_line(node.line, "id", Json::Type::text, node.name));
            add_keys(room, node.attributes, on_node);
            note_items(room);
        }
        std::sort(list.children.begin(), list.children.end(), [](const Json& a, const Json& b) {
            return order_of_name(a.at("id").text()) < order_of_name(b.at("id").text());
        });
        return list;
    }

    void note_items(const Json& room) {
        const Json* items = room.find("items");
        if (items == nullptr) return;
        for (const Json& item : items->children) {
            if (item.is(Json::Type::object) && item.find("name") != nullptr)
                item_names_.insert(item.at("name").characters);
        }
    }

    // A passage leads the way that its arrow is drawn, which "dir" may turn or take away.
    Json passage_of(const DotEdge& edge) {
        check_names(edge.attributes, on_edge | on_lock);
        const std::string_view dir = text_of(edge.attributes, "dir");
        const bool is_turned = dir == "back";
        Json passage = on_line(edge.line, "passages", Json::Type::object);
        passage.children = {
            on_line(edge.line, "from", Json::Type::text, dot_.nodes[is_turned ? edge.head : edge.tail].name),
            on_line(edge.line, "to", Json::Type::text, dot_.nodes[is_turned ? edge.tail : edge.head].name)};
        if (dir == "both" || dir == "none" || (!dot_.is_directed && dir != "forward" && !is_turned))
            passage.children.emplace_back(on_line(edge.line, "both_ways", Json::Type::boolean)).value = 1;
        add_keys(passage, edge.attributes, on_edge);
        add_lock(passage, edge);
        return passage;
    }

    void add_lock(Json& passage, const DotEdge& edge) const {
        Json lock = on_line(edge.line, "lock", Json::Type::object);
        add_keys(lock, edge.attributes, on_lock);
        const std::string key(text_of(edge.attributes, "key"));
        if (item_names_.contains(key) && lock.find("needs") == nullptr)
            lock.fail(cat(R"(to Graphviz "key" is the name of an edge; for a lock, write needs=)", in_quotes(key)));
        if (Json* stated = passage.find("lock")) {
            *stated = whole_lock(stated, std::move(lock));
        } else if (!lock.children.empty()) {
            passage.children.push_back(whole_lock(nullptr, std::move(lock)));
        }
    }

    Json passages() {
        std::vector<Json> unsorted;
        using NameOrder = std::pair<std::size_t, std::string>;
        std::vector<std::tuple<NameOrder, NameOrder, std::string, int>> order;
        for (const DotEdge& edge : dot_.edges) {
            const Json& passage = unsorted.emplace_back(passage_of(edge));
            order.emplace_back(order_of_name(passage.at("from").text()), order_of_name(passage.at("to").text()),
                               json_on_one_line(passage), count(order));
        }
        std::sort(order.begin(), order.end());
        Json list = on_line(dot_.line, "passages", Json::Type::list);
        for (const auto& [from, to, keys, index] : order) list.children.push_back(std::move(unsorted[index]));
        return list;
    }

    const DotGraph& dot_;
    std::shared_ptr<const std::string> file_;
    std::vector<std::string> warnings_;
    std::set<std::pair<unsigned, std::string>> checked_;  // Attributes that are not ours, by their owners and names.
    std::set<std::string> item_names_;                    // Of the keys and switches that the rooms hold.
};

}  // namespace

GraphFile mission_in(const DotGraph& dot, const std::string& file) { return DotMissionReader(dot, file).read(); }

}  // namespace skulk::formats
