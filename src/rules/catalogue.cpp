// Reads each catalogue in the order of its names, so that the order of keys in a file never reaches a level.

#include "rules/catalogue.hpp"

#include "base/fail.hpp"
#include "level/words.hpp"
#include "rules/editions.hpp"

namespace skulk::rules {
namespace {

constexpr int most_ticks = 100'000;

std::string text_or_empty(const Json& json, std::string_view key) {
    const Json* text = json.find(key);
    return text != nullptr ? text->text() : "";
}

Name read_shared_name(const Json& json) {
    json.allow({"consumed", "properties", "description"});
    const Json* consumed = json.find("consumed");
    return {json.key, true, consumed != nullptr && consumed->flag(), properties_of(json)};
}

// Reads the settings that only one kind of lock has, and refuses them on any other kind.
void read_lock_settings(const Json& json, LockType& type) {
    const auto setting = [&](std::string_view key, LockKind kind) {
        const Json* value = json.find(key);
        if (value != nullptr && type.kind != kind) {
            value->fail(cat(in_quotes(key), " is for ", word_for(kind), " locks; this one is ",
                            in_quotes(word_for(type.kind))));
        }
        return value;
    };
    if (const Json* value = setting("open_when", LockKind::toggle)) type.open_when = value->flag();
    if (const Json* value = setting("ticks", LockKind::timed)) type.ticks = value->whole(1, most_ticks);
    if (const Json* value = setting("slack", LockKind::timed)) type.slack = value->whole(0, most_ticks);
    type.properties = properties_of(json, type.properties);
}

LockType read_lock_type(const Json& json) {
    json.allow({"kind", "switch_beside", "see_through", "open_when", "ticks", "slack", "properties", "description"});
    LockType type;
    type.name = json.key;
    type.kind = static_cast<LockKind>(json.at("kind").word(lock_kinds, "kind of lock"));
    type.switch_beside = text_or_empty(json, "switch_beside");
    const bool opens_by_itself =
        type.kind == LockKind::valve || type.kind == LockKind::collapsing || type.kind == LockKind::secret;
    if (opens_by_itself && !type.switch_beside.empty()) {
        json.at("switch_beside").fail(cat("a ", word_for(type.kind), " lock has no use for a switch"));
    }
    if (const Json* see_through = json.find("see_through")) type.see_through = see_through->flag();
    read_lock_settings(json, type);
    return type;
}

Tool read_tool(const Json& json) {
    json.allow({"weight", "uses", "ticks", "properties", "description"});
    Tool tool{json.key, weight_of(json), 0, 0, properties_of(json)};
    if (const Json* uses = json.find("uses")) tool.uses = uses->whole(1, most_ticks);
    if (const Json* ticks = json.find("ticks")) tool.ticks = ticks->whole(1, most_ticks);
    return tool;
}

Danger read_danger(const Json& json, const RuleSet& rules) {
    json.allow({"weight", "cameras", "hazard", "count", "switch", "tool", "properties", "description"});
    Danger danger{json.key, weight_of(json), text_or_empty(json, "hazard"), {8, 12}, text_or_empty(json, "switch")};
    danger.properties = properties_of(json);
    const Json* cameras = json.find("cameras");
    if ((cameras != nullptr && cameras->flag()) != danger.hazard.empty()) {
        json.fail(cat("the danger ", in_quotes(json.key), " needs either \"cameras\": true or a \"hazard\""));
    }
    if (const Json* amount = json.find("count")) danger.count = amount->range(1, 60);
    const Json* tool = json.find("tool");
    if (tool != nullptr && is_built_in(tool->place()) && !holds(names_of(rules.tools), tool->text())) {
        fail_input(cat("the tool ", in_quotes(tool->text()), " is removed, but the danger ", in_quotes(json.key),
                       " has it; remove dangers.", json.key, ".tool too"));
    }
    if (tool != nullptr) danger.tool = tool->word(names_of(rules.tools), "tool");
    return danger;
}

std::vector<std::string> guard_types_of(const RuleSet& rules) {
    std::vector<std::string> names;
    if (rules.security && rules.security->defence) names = names_of(rules.security->defence->types);
    std::erase(names, "");
    return names;
}

}  // namespace

int weight_of(const Json& json) {
    const Json* weight = json.find("weight");
    return weight != nullptr ? weight->thousandths(10'000) : certain;
}

LockType read_lock_in_use(const Json& json, const std::vector<LockType>& types) {
    LockType lock;
    const std::vector<std::string> names = names_of(types);
    if (const Json* type = json.find("type")) {
        lock = types[type->word(names, "lock type")];
        if (json.find("kind") != nullptr && json.at("kind").text() != word_for(lock.kind))
            json.fail(cat("the type ", in_quotes(lock.name), " is of the kind ", in_quotes(word_for(lock.kind))));
    } else if (const Json& kind = json.at("kind"); !holds(lock_kinds, kind.text()) && holds(names, kind.text())) {
        lock = types[index_of(names, kind.text())];
    } else {
        lock.kind = static_cast<LockKind>(kind.word(lock_kinds, "kind of lock"));
    }
    read_lock_settings(json, lock);

    const bool switched = is_switched(lock.kind);
    const Json* needs = json.find("needs");
    if (needs != nullptr && !needs->one_or_many().empty() && lock.kind != LockKind::door &&
        lock.kind != LockKind::asymmetric) {
        needs->fail(
            cat("only door and asymmetric locks have \"needs\"", switched ? "; this one has a \"switch\"" : ""));
    }
    if (!switched && json.find("switch") != nullptr)
        json.at("switch").fail("only toggle and timed locks have a \"switch\"; a door lists it in \"needs\"");
    if (switched && lock.switch_beside.empty()) (void)json.at("switch");
    return lock;
}

std::vector<std::string> names_in(const Json* json) {
    std::vector<std::string> names;
    for (const Json& name : json != nullptr ? json->one_or_many() : std::span<const Json>())
        names.push_back(name.text());
    return names;
}

AskedGuard read_guard_keys(const Json& json, const RuleSet& rules) {
    AskedGuard guard;
    if (const Json* duty = json.find("duty")) guard.duty = static_cast<Duty>(duty->word(duties, "duty"));
    if (const Json* type = json.find("type")) {
        // Without security there are no types to hold the name against, and no guards.
        if (rules.security) (void)type->word(guard_types_of(rules), "type of guard");
        guard.type = type->text();
    }
    return guard;
}

AskedGuard read_asked_guard(const Json& json, const RuleSet& rules) {
    if (json.is(Json::Type::object)) {
        json.allow({"duty", "type"});
        return read_guard_keys(json, rules);
    }
    if (json.text() == "any") return {};
    if (holds(duties, json.text())) return {static_cast<Duty>(index_of(duties, json.text()))};
    std::vector<std::string> known = guard_types_of(rules);
    if (holds(known, json.text()) || (!rules.security && !is_slip(json.text(), strings(duties))))
        return {Duty::any, json.text()};
    known.insert(known.begin(), duties.begin(), duties.end());
    json.fail_unknown(count(known) == count(duties) ? "duty" : "duty or type of guard", json.text(), known);
}

void complete_item(Item& item, const Json& json, const RuleSet& rules) {
    if (item.kind == ItemKind::tool) {
        const Tool& tool = rules.tools[json.at("type").word(names_of(rules.tools), "tool")];
        item.uses = tool.uses;
        item.ticks = tool.ticks;
        item.properties = tool.properties;
    }
    const int shared = is_named(item.kind) ? index_of_name(rules.shared_names, item.name) : none;
    item.properties = properties_of(json, shared != none ? rules.shared_names[shared].properties : item.properties);
}

void read_spawns_of_rooms(const Json& json, std::string SpawnRule::*owner, RuleSet& rules) {
    for (SpawnRule& rule : read_spawns(json, rules.tables)) {
        rule.*owner = json.key;
        rules.spawns.push_back(std::move(rule));
    }
}

void read_catalogue(const Json& document, RuleSet& rules) {
    rules.tables = read_tables(document);
    rules.spawns = read_spawns(document, rules.tables, true);
    for (const Json* json : document.at("keys").sorted_members()) rules.shared_names.push_back(read_shared_name(*json));
    for (const Json* json : document.at("locks").sorted_members()) rules.lock_types.push_back(read_lock_type(*json));
    for (const Json* json : document.at("tools").sorted_members()) rules.tools.push_back(read_tool(*json));
    for (const Json* json : document.at("dangers").sorted_members()) rules.dangers.push_back(read_danger(*json, rules));
}

}  // namespace skulk::rules
