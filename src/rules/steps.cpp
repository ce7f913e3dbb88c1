// Besides reading the steps, this refuses those that could never apply, so that no seed has to find that out.

#include "rules/steps.hpp"

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "rules/editions.hpp"

namespace skulk::rules {
namespace {

constexpr std::array<std::string_view, 3> picks = {"random", "longest", "tight"};
constexpr std::array<std::string_view, 2> scopes = {"level", "floor"};
constexpr std::array<std::string_view, 1> fill_word = {"fill"};
constexpr int most_steps = 1000;

void read_applied(const Json& apply, const RuleSet& rules, Step& step) {
    for (const auto& [json, index, weight] : read_choices(apply, names_of(rules.patterns), "pattern")) {
        const Pattern& pattern = rules.patterns[index];
        if (!step.patterns.empty() && step.on_stairs != pattern.on_stairs) {
            json->fail(cat("a step applies floor patterns or others, not both; move ", in_quotes(pattern.name),
                           " to a step of its own"));
        }
        step.on_stairs = pattern.on_stairs;
        step.patterns.push_back(index);
        step.weights.push_back(weight);
    }
}

Step read_step(const Json& json, RuleSet& rules) {
    json.allow({"apply", "times", "per", "pick", "where", "optional", "description"});
    Step step;
    step.place = json.place();
    read_applied(json.at("apply"), rules, step);
    if (const Json* times = json.find("times")) {
        step.fill = is_open_count(*times);
        if (step.fill) (void)times->word(fill_word, "count");
        if (!step.fill) step.times = times->range(0, most_rooms);
    }
    if (const Json* per = json.find("per")) step.per_floor = per->word(scopes, "scope") == 1;
    if (step.per_floor && step.on_stairs)
        json.at("per").fail("floor patterns make floors, so they cannot run per floor");
    if (const Json* pick = json.find("pick")) step.pick = static_cast<Pick>(pick->word(picks, "way to pick"));
    if (const Json* optional = json.find("optional")) step.optional = optional->flag();
    step.where = read_where(json.find("where"), rules.tags);
    return step;
}

// A step and its pattern may each have a "where", and no passage could meet two that contradict each other.
void check_where(const Json& json, const Step& step, const RuleSet& rules) {
    for (const int index : step.patterns) {
        const Pattern& pattern = rules.patterns[index];
        Tags lacks = pattern.where.lacks | step.where.lacks;
        if (!pattern.on_stairs) lacks.set(tag::stairs);
        const Tags both = (pattern.where.has | step.where.has) & lacks;
        if (both.none()) continue;
        json.fail(cat("this step wants passages that have the tag ", in_quotes(rules.tags.words(both)[0]), ", but ",
                      in_quotes(pattern.name), " only acts on those that lack it"));
    }
}

// A name from "keys" that a lock needs must be put somewhere by one of the steps, and may not work a toggle.
void check_shared_names(const RuleSet& rules) {
    std::vector<std::string> placed = rules.placed_names;
    std::vector<std::string> switched;
    const auto each_content = [&](auto visit) {
        for (const Step& step : rules.steps) {
            for (const int pattern : step.patterns) {
                for (const Form& form : rules.patterns[pattern].forms) {
                    for (const Content& content : form.contents) visit(step, rules.patterns[pattern], form, content);
                }
            }
        }
    };
    each_content([&](const Step&, const Pattern&, const Form& form, const Content& content) {
        if (content.name == none || !form.names[content.name].shared) return;
        std::vector<std::string>& names = content.kind == Content::Kind::lock ? switched : placed;
        if (!holds(names, form.names[content.name].text)) names.push_back(form.names[content.name].text);
    });
    each_content([&](const Step& step, const Pattern& pattern, const Form& form, const Content& content) {
        for (const int name : content.needs) {
            if (form.names[name].shared && holds(switched, form.names[name].text)) {
                fail_input(cat("a lock of ", in_quotes(pattern.name), " needs ", in_quotes(form.names[name].text),
                               ", which is the switch of a toggle lock"),
                           step.place);
            }
            if (!form.names[name].shared || holds(placed, form.names[name].text)) continue;
            fail_input(cat("a lock of ", in_quotes(pattern.name), " needs ", in_quotes(form.names[name].text),
                           ", but no step's pattern puts that in a room"),
                       step.place);
        }
    });
}

// Whether a name stands anywhere within a value, as a key or as a text.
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

}  // namespace

const std::vector<Json>& steps_of(const Json& document) {
    const Json& steps = document.at("steps");
    if (count(steps.list()) > most_steps) steps.fail(cat("more than the limit of ", most_steps, " steps"));
    for (const Json& json : steps.list()) {
        if (!json.is(Json::Type::object))
            json.fail(R"(a step is an object such as {"apply": "hub"}; "times": 0 turns one off)");
    }
    return steps.list();
}

bool is_open_count(const Json& times) {
    return times.is(Json::Type::text) && times.text().find_first_of("0123456789") != 0;
}

std::vector<Choice> read_choices(const Json& apply, const std::vector<std::string>& known, std::string_view noun) {
    std::vector<Choice> choices;
    const auto add = [&](const Json& where, const std::string& name, int weight) {
        if (!holds(known, name)) where.fail_unknown(noun, name, known);
        if (weight > 0) choices.push_back({&where, index_of(known, name), weight});
    };
    if (apply.is(Json::Type::object)) {
        for (const Json* weight : apply.sorted_members())
            add(*weight, weight->key, weight->thousandths(limits::weight));
    } else {
        for (const Json& name : apply.one_or_many()) add(name, name.text(), certain);
    }
    if (choices.empty()) apply.fail(cat("\"apply\" needs at least one ", noun, " with a weight above 0"));
    return choices;
}

void read_patterns_and_steps(const Json& document, RuleSet& rules) {
    const Json& patterns = document.at("patterns");
    for (const Json* json : patterns.sorted_members()) add_pattern(*json, document.at("steps"), rules);
    for (const Json& json : steps_of(document)) {
        rules.steps.push_back(read_step(json, rules));
        check_where(json, rules.steps.back(), rules);
    }
    check_shared_names(rules);
    for (const Json& step : document.at("steps").list()) {
        check_wanted_tags(step, rules.tags);
        for (const Json& used : step.at("apply").one_or_many()) {
            if (used.is(Json::Type::text)) check_wanted_tags(patterns.at(used.text()), rules.tags);
            for (const Json& weighted : used.children) check_wanted_tags(patterns.at(weighted.key), rules.tags);
        }
    }
}

}  // namespace skulk::rules
