#include "rules/rule_set.hpp"

#include "rules/catalogue.hpp"
#include "rules/size.hpp"
#include "rules/source.hpp"
#include "rules/steps.hpp"

namespace skulk::rules {
namespace {

constexpr std::array<std::string_view, 4> starts = {"line", "corner", "loop", "two_floors"};
constexpr std::array<std::string_view, 3> methods = {"cyclic", "grammar", "arena"};

void read_floors(const Json& json, RuleSet& rules) {
    if (!json.is(Json::Type::object)) {
        rules.floors = json.range(1, most_floors);
        return;
    }
    json.allow({"rooms_each", "most"});
    rules.rooms_per_floor = json.at("rooms_each").whole(1, most_rooms);
    rules.floors = Range{1, json.find("most") != nullptr ? json.at("most").whole(1, most_floors) : most_floors};
    if (!rules.rooms) json.fail("\"rooms_each\" needs \"rooms\"; set that, or give \"floors\" as a number");
}

Scale read_scale(const Json& json, Method method) {
    json.allow({"tile", "door", "corridor"});
    const int tile = json.at("tile").whole(marks_per_tile, 16);
    const int door = json.at("door").whole(1, 16);
    if (door > tile) json.at("door").fail(cat("a \"door\" of ", door, " is wider than the \"tile\" of ", tile));
    const Json* corridor = json.find("corridor");
    if (method == Method::cyclic) {
        if (corridor != nullptr)
            corridor->fail(R"("corridor" is for the grammar method; hallways here are a "tile" wide)");
        return {tile, door + (tile - door) % 2};
    }
    const int width = corridor != nullptr ? corridor->whole(1, 16) : door;
    if (door > width) json.at("door").fail(cat("a \"door\" of ", door, " is wider than the \"corridor\" of ", width));
    return {tile, door, width};
}

Bound read_bound(const Json& json, Method method) {
    const std::vector<std::string> known = method == Method::arena ? strings(arena_metrics) : names_of(metric_names);
    const int index = index_of(known, json.key);
    if (index == none) json.fail_unknown("metric", json.key, known);
    Bound bound{method == Method::arena ? MetricName{arena_metrics[index], Stage::arena} : metric_names[index],
                {},
                {},
                json.place()};
    const auto limit = [](const Json& value) -> std::optional<double> {
        if (value.is(Json::Type::null)) return std::nullopt;
        return value.number(0, 1e9);
    };
    if (json.is(Json::Type::list) && count(json.children) != 2) {
        json.fail_as_not("a number, or [least, most] with null for no bound");
    }
    bound.least = limit(json.one_or_many().front());
    bound.most = limit(json.one_or_many().back());
    if (bound.least && bound.most && *bound.least > *bound.most) {
        json.fail(cat("the range of ", in_quotes(json.key), " runs backwards; put the least first"));
    }
    return bound;
}

bool mentions(const Json& json, const std::string& name) {
    return json.key == name || json.characters == name ||
           any_of(json.children, [&](const Json& child) { return mentions(child, name); });
}

// A file may remove a lock type or a tool that a built-in pattern needs, as long as its steps leave that pattern alone.
void add_pattern(const Json& json, const Json& steps, RuleSet& rules) {
    try {
        rules.patterns.push_back(read_pattern(json, rules));
    } catch (const Error& error) {
        if (!is_built_in(error.place())) throw;
        for (const Json& step : steps.list()) {
            if (mentions(step, json.key))
                step.fail(cat("the built-in pattern ", in_quotes(json.key), " no longer works: ", error.cause()));
        }
    }
}

// Runs once all patterns are read, since a tag may be set by any of them.
void check_wanted_tags(const Json& owner, const TagNames& tags) {
    if (const Json* where = owner.find("where")) {
        for (const Json& names : where->members()) tags.require_set(names);
    }
}

void read_cyclic(const Json& document, RuleSet& rules) {
    if (const Json* json = document.find("rules")) json->fail(R"("rules" needs "method": "grammar")");
    if (document.at("start").is(Json::Type::object)) document.at("start").fail(R"(a graph needs "method": "grammar")");
    rules.start = static_cast<Start>(document.at("start").word(starts, "start graph"));
    const Json& patterns = document.at("patterns");
    for (const Json* json : patterns.sorted_members()) add_pattern(*json, document.at("steps"), rules);
    read_steps(document, rules);
    for (const Json& step : document.at("steps").list()) {
        check_wanted_tags(step, rules.tags);
        for (const Json& used : step.at("apply").one_or_many()) {
            if (used.is(Json::Type::text)) check_wanted_tags(patterns.at(used.text()), rules.tags);
            for (const Json& weighted : used.children) check_wanted_tags(patterns.at(weighted.key), rules.tags);
        }
    }
    check_size(rules, document);
}

void read_level_rules(const Json& document, RuleSet& rules) {
    if (const Json* json = document.find("rooms"))
        rules.rooms = json->range(2, rules.method == Method::grammar ? most_graph_rooms : most_rooms);
    if (const Json* json = document.find("floors")) read_floors(*json, rules);
    rules.scale = read_scale(document.at("map"), rules.method);
    rules.security = read_security(document);
    read_catalogue(document, rules);
    if (rules.method == Method::grammar) rules.grammar = read_grammar(document, rules);
    if (rules.method == Method::cyclic) read_cyclic(document, rules);
}

}  // namespace

RuleSet read_rule_set(const Json& document, Origin origin, ArenaReader read_arena) {
    RuleSet rules;
    rules.origin = std::move(origin);
    rules.method = static_cast<Method>(document.at("method").word(methods, "method"));
    std::vector<std::string_view> keys{"$schema", "version", "description", "extends", "method", "require", "attempts"};
    if (rules.method == Method::arena) {
        keys.insert(keys.end(),
                    {"population", "generations", "arena", "enemies", "obstacles", "mutation", "selection", "fitness"});
    } else {
        keys.insert(keys.end(), {"rooms", "floors", "start", "steps", "keys", "patterns", "rules", "locks", "dangers",
                                 "tools", "layouts", "map", "security", "difficulties"});
    }
    document.allow(keys);
    for (const std::string_view note : {"$schema", "description"}) {
        if (const Json* json = document.find(note)) (void)json->text();
    }
    if (const Json* json = document.find("attempts")) rules.attempts = json->whole(1, 1'000'000);
    for (const Json* json : document.at("require").sorted_members())
        rules.bounds.push_back(read_bound(*json, rules.method));
    if (rules.method == Method::arena) {
        rules.evolution = read_evolution(document, read_arena);
    } else {
        read_level_rules(document, rules);
    }
    return rules;
}

}  // namespace skulk::rules
