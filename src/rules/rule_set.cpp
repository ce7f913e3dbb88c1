// Reads the top-level keys that methods share. Each method then reads its own.

#include "rules/rule_set.hpp"

#include "level/counts.hpp"
#include "rules/catalogue.hpp"

namespace skulk::rules {
namespace {

constexpr std::array<std::string_view, 4> methods = {"cyclic", "grammar", "building", "arena"};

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
    if (method != Method::grammar) {
        if (corridor != nullptr)
            corridor->fail(R"("corridor" is for the grammar method; hallways here are a "tile" wide)");
        return {tile, door + (tile - door) % 2};
    }
    const int width = corridor != nullptr ? corridor->whole(1, 16) : door;
    if (door > width) json.at("door").fail(cat("a \"door\" of ", door, " is wider than the \"corridor\" of ", width));
    return {tile, door, width};
}

// The metrics that "require" may bound.
std::vector<MetricName> metrics_of(Method method) {
    std::vector<MetricName> metrics;
    if (method != Method::arena) metrics.assign(metric_names.begin(), metric_names.end());
    if (method != Method::arena) metrics.insert(metrics.end(), decor_metrics.begin(), decor_metrics.end());
    if (method == Method::building) metrics.insert(metrics.end(), building_metrics.begin(), building_metrics.end());
    for (const std::string_view name : arena_metrics) {
        if (method == Method::arena) metrics.push_back({name, Stage::arena});
    }
    return metrics;
}

Bound read_bound(const Json& json, Method method) {
    const std::vector<MetricName> metrics = metrics_of(method);
    const int index = index_of(names_of(metrics), json.key);
    const bool is_counted = method != Method::arena && counted_figure(Level{}, json.key);
    if (index == none && !is_counted) {
        std::vector<std::string> known = names_of(metrics);
        const std::string name = json.key.substr(std::min(json.key.find(':'), json.key.size()));
        if (method != Method::arena) known.insert(known.end(), {"width", "height"});
        if (method != Method::arena && !name.empty()) known = {"layout" + name, "tag" + name, "type" + name};
        json.fail_unknown("metric", json.key, known);
    }
    Bound bound{json.key, is_counted ? Stage::map : metrics[index].stage, {}, {}, json.place()};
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

}  // namespace

Method read_method(const Json& document) { return static_cast<Method>(document.at("method").word(methods, "method")); }

RuleSet read_common_keys(const Json& document, Origin origin, const std::vector<std::string_view>& method_keys) {
    RuleSet rules;
    rules.origin = std::move(origin);
    rules.method = read_method(document);
    std::vector<std::string_view> keys{"$schema", "version", "description", "extends", "method", "require", "attempts"};
    keys.insert(keys.end(), method_keys.begin(), method_keys.end());
    if (const Json* misplaced = document.find("difficulty"); misplaced != nullptr && rules.method != Method::arena)
        misplaced->fail(R"(unknown key "difficulty"; it belongs in "security", as in --set security.difficulty=hard)");
    document.allow(keys);
    for (const std::string_view note : {"$schema", "description"}) {
        if (const Json* json = document.find(note)) (void)json->text();
    }
    if (const Json* json = document.find("attempts")) rules.attempts = json->whole(1, 1'000'000);
    for (const Json* json : document.at("require").sorted_members())
        rules.bounds.push_back(read_bound(*json, rules.method));
    return rules;
}

RuleSet read_level_keys(const Json& document, Origin origin, const std::vector<std::string_view>& method_keys,
                        int room_limit) {
    std::vector<std::string_view> keys{"rooms",    "floors",       "start",   "steps",  "keys",       "patterns",
                                       "rules",    "locks",        "dangers", "tools",  "layouts",    "map",
                                       "security", "difficulties", "theme",   "light",  "furnishing", "furniture",
                                       "groups",   "room_types",   "tables",  "spawns", "reroll",     "steer_layouts"};
    keys.insert(keys.end(), method_keys.begin(), method_keys.end());
    RuleSet rules = read_common_keys(document, std::move(origin), keys);
    if (const Json* json = document.find("rooms")) rules.rooms = json->range(2, room_limit);
    if (const Json* json = document.find("floors")) read_floors(*json, rules);
    rules.scale = read_scale(document.at("map"), rules.method);
    rules.security = read_security(document);
    read_catalogue(document, rules);
    rules.reroll = read_reroll(document, rules.method == Method::building);
    if (const Json* json = document.find("steer_layouts")) rules.steers_layouts = json->flag();
    return rules;
}

}  // namespace skulk::rules
