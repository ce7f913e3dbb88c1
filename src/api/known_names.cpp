// Rooms' names come from the validated rules. Types of things may be made up anywhere, so those come from the document.

#include "api/known_names.hpp"

#include <set>

#include "base/fail.hpp"
#include "level/counts.hpp"

namespace skulk {
namespace {

std::vector<std::string> keys_in(const Json& document, std::string_view key) {
    std::vector<std::string> keys;
    if (const Json* object = document.find(key)) {
        for (const Json& member : object->members()) keys.push_back(member.key);
    }
    return keys;
}

void collect_types(const Json& json, std::set<std::string>& types) {
    const bool names_a_type = json.key == "type" || json.key == "switch" || json.key == "switch_beside";
    if (names_a_type && json.is(Json::Type::text)) types.insert(json.text());
    if (json.key == "properties") return;
    for (const Json& child : json.children) collect_types(child, types);
}

std::vector<std::string> types_of(const Json& document) {
    // These are the types that the generator gives by itself.
    std::set<std::string> types{"bridge", "cage", "drop", "lever", "path", "prize"};
    collect_types(document, types);
    for (const std::string_view key : {"room_types", "locks", "tools", "furniture"}) {
        for (const std::string& name : keys_in(document, key)) types.insert(name);
    }
    return strings(types);
}

std::vector<std::string> layouts_of(const MethodRules& method) {
    if (const auto* own = std::get_if<cyclic::CyclicRules>(&method)) return rules::names_of(own->layouts);
    const auto* own = std::get_if<grammar::GrammarRules>(&method);
    if (own == nullptr) return {};
    std::vector<std::string> names = rules::names_of(own->layouts);
    names.emplace_back("plain");
    return names;
}

}  // namespace

std::vector<std::string> room_names_of(const MethodRules& method) {
    const rules::TagNames& tags = set_of(method).tags;
    std::set<std::string> names;
    for (const std::string& name : tags.words(tags.on_rooms())) names.insert(name);
    for (const std::string& name : layouts_of(method)) names.insert(name);
    if (const interior::Decor* decor = decor_of(method)) {
        for (const interior::RoomStyle& style : decor->styles) names.insert(style.name);
    }
    if (std::holds_alternative<building::BuildingRules>(method)) {
        for (const std::string_view name : building::zone_names) names.emplace(name);
        for (const std::string_view name : building::role_names) names.emplace(name);
    }
    return strings(names);
}

void require_countable(const std::string& figure, const MethodRules& method, const Json& document, const Place& place) {
    const std::optional<CountName> counted = count_named(figure);
    if (!counted) return;
    const rules::TagNames& tags = set_of(method).tags;
    const std::vector<std::string> known = counted->by == CountName::By::layout ? layouts_of(method)
                                           : counted->by == CountName::By::tag  ? tags.words(tags.on_rooms())
                                                                                : types_of(document);
    if (holds(known, counted->name)) return;
    fail_input(cat(counted->by == CountName::By::type ? "nothing" : "no room", " can have the ",
                   figure.substr(0, figure.find(':')), ' ', in_quotes(counted->name), suggestion(counted->name, known)),
               place);
}

void require_known_names(const MethodRules& method, const Json& document) {
    const rules::RuleSet& set = set_of(method);
    for (const rules::Bound& bound : set.bounds) require_countable(bound.name, method, document, bound.place);
    if (set.spawns.empty()) return;
    const std::vector<std::string> known = room_names_of(method);
    for (const rules::SpawnRule& rule : set.spawns) {
        for (const std::vector<std::string>* names : {&rule.has, &rule.lacks}) {
            for (const std::string& name : *names) {
                if (!holds(known, name))
                    fail_input(cat("no room can have the tag or type ", in_quotes(name), suggestion(name, known)),
                               rule.place);
            }
        }
    }
}

}  // namespace skulk
