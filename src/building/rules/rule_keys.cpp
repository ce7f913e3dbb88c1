// Reads the brief, and the catalogues of outlines, room types and furniture.

#include "building/rules/rule_keys.hpp"

#include "building/given/survey.hpp"
#include "building/rules/brief.hpp"
#include "rules/editions.hpp"
#include "rules/steps.hpp"

namespace skulk::building {
namespace {

constexpr std::array<std::string_view, 4> fences = {"railing", "wall", "hedge", "none"};
constexpr int longest_side = 1000;  // cells
constexpr int most_ways_in = 100;

Point read_size(const Json& json) {
    if (!json.is(Json::Type::list) || count(json.children) != 2) json.fail_as_not("[width, depth] in cells");
    return {json.children[0].whole(1, longest_side), json.children[1].whole(1, longest_side)};
}

Grounds read_grounds(const Json& json) {
    json.allow({"margin", "front", "fence"});
    return {json.at("margin").range(least_margin, 100), json.at("front").range(least_margin, 100),
            static_cast<Fence>(json.at("fence").word(fences, "fence"))};
}

Windows read_windows(const Json& json) {
    json.allow({"width", "gap"});
    return {json.at("width").whole(0, 20), json.at("gap").whole(1, 100)};
}

// All are validated, and those that "outline" names are kept. Without that key, all with a weight are.
std::vector<Outline> read_outlines(const Json& document, const std::vector<RoomType>& types) {
    std::vector<Outline> all;
    for (const Json* json : document.at("outlines").sorted_members()) all.push_back(read_outline(*json, types));
    std::vector<Outline> chosen;
    if (const Json* names = document.find("outline")) {
        for (const rules::Choice& choice : rules::read_choices(*names, rules::names_of(all), "outline")) {
            chosen.push_back(all[choice.index]);
            chosen.back().weight = choice.weight;
        }
        return chosen;
    }
    std::copy_if(all.begin(), all.end(), std::back_inserter(chosen),
                 [](const Outline& each) { return each.weight > 0; });
    if (chosen.empty()) document.at("outlines").fail("at least one outline needs a weight above 0");
    return chosen;
}

// A file that was written for another method keeps working, and is told what no longer counts.
void warn_of_other_methods_keys(const Json& document, BuildingRules& rules) {
    if (const Json* json = document.find("rules")) json->fail(R"("rules" needs "method": "grammar")");
    const auto warn = [&](const Json& json, const std::string& what) {
        if (rules::is_built_in(json.place())) return;
        rules.warnings.emplace_back(
            Error(Error::Kind::bad_input, "the building method has no use for " + what, json.place()).what());
    };
    if (const Json* theme = document.find("theme")) warn(*theme, R"("theme")");
    if (document.at("start").characters != "two_floors") warn(document.at("start"), R"("start")");
    for (const Json& layout : document.at("layouts").members()) {
        if (layout.is(Json::Type::object) && layout.find("count") != nullptr)
            layout.at("count").fail(R"(a building has no layouts; give the "count" to one of its "room_types")");
        warn(layout, "the layout " + in_quotes(layout.key));
    }
    if (rules.scale.tile != rules::marks_per_tile || rules.scale.door != 1) warn(document.at("map"), R"("map")");
}

// A built-in set may demand a vent or a back door, for which a designer's own plan need have no place. Steps with keys
// and their locks still bind, and so do all of the designer's own.
void let_features_give_way(BuildingRules& rules) {
    const auto has_names = [](const rules::Form& form) { return !form.names.empty(); };
    for (rules::Step& step : rules.steps) {
        const bool has_keys =
            any_of(step.patterns, [&](int pattern) { return any_of(rules.patterns[pattern].forms, has_names); });
        if (rules::is_built_in(step.place) && !has_keys) step.optional = true;
    }
}

}  // namespace

BuildingRules read_rules(const Json& document, Origin origin, std::optional<Level> plan) {
    BuildingRules rules{rules::read_level_keys(
        document, std::move(origin),
        {"size", "cellars", "ways_in", "escape", "loops", "grounds", "windows", "outline", "outlines", "plan"},
        most_indoor_rooms)};
    rules.place = document.at("method").place();
    if (const Json* size = document.find("size")) rules.size = read_size(*size);
    rules.cellars = document.at("cellars").range(0, -lowest_storey);
    if (const Json* ways = document.find("ways_in")) rules.ways_in = ways->range(1, most_ways_in);
    rules.escape = document.at("escape").flag();
    rules.loops = document.at("loops").thousandths(1);
    rules.grounds = read_grounds(document.at("grounds"));
    rules.windows = read_windows(document.at("windows"));
    rules.decor = interior::read_decor(document, rules);
    rules.types = read_room_types(document.at("room_types"), rules);
    rules.outlines = read_outlines(document, rules.types);
    for (const RoomType& type : rules.types) {
        for (const Item& item : type.items) {
            if (type.count && type.count->least > 0) rules.placed_names.push_back(item.name);
        }
    }
    rules::read_patterns_and_steps(document, rules);
    for (RoomType& type : rules.types) type.tag = rules.tags.find(type.name);
    warn_of_other_methods_keys(document, rules);
    if (plan) {
        rules.ways_in.reset();
        let_features_give_way(rules);
        rules.plan =
            std::make_shared<const Survey>(survey_plan(std::move(*plan), document.at("plan").place(), rules.warnings));
    } else {
        check_brief(rules, document);
    }
    return rules;
}

}  // namespace skulk::building
