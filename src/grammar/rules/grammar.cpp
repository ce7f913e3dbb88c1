// Reads a grammar's rules and steps, and checks that they fit the size that is asked for. graph.cpp reads the graphs.

#include "grammar/rules/grammar.hpp"

#include "base/fail.hpp"
#include "rules/editions.hpp"
#include "rules/source.hpp"
#include "rules/steps.hpp"

namespace skulk::grammar {
namespace {

constexpr std::array<std::string_view, 2> open_counts = {"fill", "all"};

// Matching can take time exponential in the size of the graph to find, so that is kept small.
constexpr int most_found_rooms = 20;

// Works out which of a replacement's rooms and passages are found ones that stay: rooms by their ids, and passages by
// their ends.
void pair_with_found(Replacement& replacement, const Graph& find) {
    for (const GraphRoom& room : replacement.graph.rooms) {
        replacement.found_rooms.push_back(
            index_where(find.rooms, [&](const GraphRoom& found) { return found.id == room.id; }));
    }
    for (const GraphPassage& passage : replacement.graph.passages) {
        int same = none;
        for (int i = 0; i < count(find.passages) && same == none; ++i) {
            const std::pair ends(replacement.found_rooms[passage.from], replacement.found_rooms[passage.to]);
            const GraphPassage& found = find.passages[i];
            if ((ends == std::pair(found.from, found.to) ||
                 (passage.both_ways && ends == std::pair(found.to, found.from))) &&
                !holds(replacement.found_passages, i))
                same = i;
        }
        replacement.found_passages.push_back(same);
    }
    replacement.new_rooms = count(replacement.graph.rooms) - count(find.rooms);
}

GraphRule read_rule(const Json& json, Grammar& grammar, GrammarRules& rules) {
    json.allow({"find", "replace", "description"});
    GraphRule rule{json.key, json.place(), read_graph(json.at("find"), GraphUse::find, grammar, rules)};
    if (std::max(count(rule.find.rooms), count(rule.find.passages) / 2) > most_found_rooms) {
        json.at("find").fail(
            cat("a graph to find has at most ", most_found_rooms, " rooms and ", 2 * most_found_rooms, " passages"));
    }
    rule.wants_critical = any_of(rule.find.passages, [](const GraphPassage& passage) {
        return (passage.tags | passage.lacks)[rules::tag::critical] || (passage.tags | passage.lacks)[rules::tag::main];
    });
    for (const Json& each : json.at("replace").one_or_many()) {
        Replacement replacement{read_graph(each, GraphUse::replace, grammar, rules)};
        if (const Json* weight = each.find("weight")) replacement.weight = weight->thousandths(1'000'000);
        pair_with_found(replacement, rule.find);
        if (replacement.weight > 0) rule.replacements.push_back(std::move(replacement));
    }
    if (rule.replacements.empty())
        json.at("replace").fail("\"replace\" needs at least one graph with a weight above 0");
    return rule;
}

GraphStep read_step(const Json& json, const Grammar& grammar, const GrammarRules& rules) {
    json.allow({"apply", "times", "optional", "description"});
    GraphStep step;
    step.place = json.place();
    for (const rules::Choice& choice : rules::read_choices(json.at("apply"), rules::names_of(grammar.rules), "rule")) {
        step.rules.push_back(choice.index);
        step.weights.push_back(choice.weight);
    }
    if (const Json* times = json.find("times"); times != nullptr && rules::is_open_count(*times)) {
        const bool fills = times->word(open_counts, "count") == 0 && rules.rooms;
        step.until = fills ? GraphStep::Until::filled : GraphStep::Until::none_fits;
    } else if (times != nullptr) {
        step.times = times->range(0, rules::most_rooms);
    }
    for (const int rule : step.rules) {
        const auto grows = [](const Replacement& each) { return each.new_rooms > 0; };
        if (step.until != GraphStep::Until::filled || any_of(grammar.rules[rule].replacements, grows)) continue;
        json.fail(cat("the rule ", in_quotes(grammar.rules[rule].name),
                      R"( adds no room, so "fill" would never apply it; give it a step of its own)"));
    }
    if (const Json* optional = json.find("optional")) step.optional = optional->flag();
    return step;
}

// Warns of the designer's own patterns, and of tagged layouts that are no room prefabs, since this method uses neither.
void warn_of_cyclic_parts(const Json& document, GrammarRules& rules) {
    const auto warn = [&](const Json& json, std::string_view what) {
        if (rules::is_built_in(json.place())) return;
        rules.warnings.emplace_back(Error(Error::Kind::bad_input,
                                          cat("the grammar method has no use for the ", what, ' ', in_quotes(json.key)),
                                          json.place())
                                        .what());
    };
    for (const Json& pattern : document.at("patterns").members()) warn(pattern, "pattern");
    for (const interior::RoomLayout& layout : rules.layouts) {
        if (layout.tags.any() && (!layout.prefab || layout.use != interior::Use::rooms))
            warn(document.at("layouts").at(layout.name), "layout");
    }
}

bool has_storeys(const Grammar& grammar) {
    const auto has_one = [](const Graph& graph) {
        return any_of(graph.rooms, [](const GraphRoom& room) { return room.storey.has_value(); });
    };
    return has_one(grammar.start) || any_of(grammar.rules, [&](const GraphRule& rule) {
               return any_of(rule.replacements, [&](const Replacement& each) { return has_one(each.graph); });
           });
}

// Keeps a layout that is named after one of the designer's room types for the rooms of that type.
void tag_layouts_by_name(const Grammar& grammar, GrammarRules& rules) {
    for (int index = 0; index < count(rules.layouts); ++index) {
        interior::RoomLayout& layout = rules.layouts[index];
        const int type = index_of(grammar.types, layout.name);
        if (type < count(room_type::names) || layout.use != interior::Use::rooms) continue;
        if (!layout.prefab && layout.shape != interior::Shape::bare) continue;
        layout.tags |= grammar.type_tags[type];
        for (interior::Theme& theme : rules.themes) theme.layout_weights[index] = layout.count ? 0 : layout.weight;
    }
}

// Throws if the start graph and the required steps cannot keep to "rooms", "floors" or the limit of rooms.
void check_size(const Grammar& grammar, const GrammarRules& rules, const Json& document) {
    if (rules.floors && rules.floors->least > 1 && !has_storeys(grammar)) {
        fail_unmet(
            R"(the grammar method puts all rooms on one floor, unless they have a "storey"; set "floors" to null)",
            document.at("floors").place());
    }
    const int least = count(grammar.start.rooms) + least_added_from(grammar, 0);
    if (least > most_graph_rooms)
        document.at("steps").fail(cat("the steps pass the limit of ", most_graph_rooms, " rooms"));
    if (!rules.rooms) return;
    if (grammar.steps.empty() && (least < rules.rooms->least || least > rules.rooms->most)) {
        fail_unmet(cat("without steps the level is the start graph, whose ", counted(least, "room"),
                       R"( "rooms" does not allow; set "rooms" to null)"),
                   document.at("rooms").place());
    }
    if (least > rules.rooms->most) {
        fail_unmet(cat("these rules need at least ", least, " rooms, but \"rooms\" allows ", rules.rooms->most),
                   document.at("rooms").place());
    }
}

Grammar read_grammar(const Json& document, GrammarRules& rules) {
    Grammar grammar;
    for (const std::string& type : grammar.types)
        grammar.type_tags.push_back(type == "room" ? rules::Tags{}
                                                   : rules.tags.read({Json::Type::text, 0, 0, type}, false));
    const Json& start = document.at("start");
    if (rules::is_default(start.place()))
        document.at("method").fail(R"(the grammar method needs a "start" graph, with "rooms" and "passages")");
    grammar.start = read_graph(start, GraphUse::start, grammar, rules);
    grammar.place = start.place();
    if (const Json* all = document.find("rules")) {
        for (const Json* json : all->sorted_members()) grammar.rules.push_back(read_rule(*json, grammar, rules));
    }
    for (const Json& json : rules::steps_of(document)) grammar.steps.push_back(read_step(json, grammar, rules));
    warn_of_cyclic_parts(document, rules);
    check_grammar(grammar, rules);
    check_size(grammar, rules, document);
    if (rules.floors && has_storeys(grammar) && !rules::is_built_in(document.at("floors").place()))
        rules.bounds.push_back({"floors", Stage::mission, rules.floors->least, rules.floors->most,
                                document.at("floors").place(), "floors"});
    if (rules.steers_layouts) tag_layouts_by_name(grammar, rules);
    interior::warn_of_idle_tags(rules.layouts, rules);
    return grammar;
}

// The last stage at which a failure would recur in every attempt, if there is one. A graph with no steps is the same
// each time. So is its proof's verdict, unless a timed lock has a fixed time, which only some layouts meet.
std::optional<Stage> last_stage_that_repeats(const Grammar& grammar) {
    if (!grammar.steps.empty()) return std::nullopt;
    const auto has_fixed_time = [](const GraphPassage& each) { return each.lock && each.lock->type.ticks > 0; };
    return any_of(grammar.start.passages, has_fixed_time) ? Stage::mission : Stage::map;
}

}  // namespace

int least_added(const Grammar& grammar, const GraphStep& step) {
    Range added{most_graph_rooms, -most_graph_rooms};
    for (const int rule : step.rules) {
        for (const Replacement& each : grammar.rules[rule].replacements)
            added = {std::min(added.least, each.new_rooms), std::max(added.most, each.new_rooms)};
    }
    return added.most < 0 ? added.most : std::max(0, added.least);
}

int least_added_from(const Grammar& grammar, int first) {
    long long rooms = 0;
    for (const GraphStep& step : std::span(grammar.steps).subspan(first)) {
        if (step.until == GraphStep::Until::times && !step.optional)
            rooms += least_added(grammar, step) * step.times.least;
    }
    return static_cast<int>(std::clamp<long long>(rooms, -rules::most_rooms, rules::most_rooms));
}

GrammarRules read_rules(const Json& document, Origin origin) {
    GrammarRules rules{rules::read_level_keys(document, std::move(origin), {}, most_graph_rooms)};
    rules.decor = interior::read_decor(document, rules);
    rules.layouts = interior::read_layouts(document, rules.decor, rules);
    rules.themes = interior::read_themes(document, rules.layouts, rules.method);
    rules.grammar = read_grammar(document, rules);
    rules.mission_place = rules.grammar.place;
    rules.same_until = last_stage_that_repeats(rules.grammar);
    return rules;
}

}  // namespace skulk::grammar
