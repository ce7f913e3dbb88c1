#include "rules/rule_set.hpp"

namespace skulk::rules {
namespace {

constexpr std::array<std::string_view, 3> picks = {"random", "longest", "tight"};
constexpr std::array<std::string_view, 2> scopes = {"level", "floor"};
constexpr std::array<std::string_view, 1> fill_word = {"fill"};
constexpr int most_steps = 1000;

void read_choices(const Json& apply, const RuleSet& rules, Step& step) {
    const std::vector<std::string> known = names_of(rules.patterns);
    const auto add = [&](const Json& where, const std::string& name, int weight) {
        const int pattern = index_of(known, name);
        if (pattern == none) where.fail_unknown("pattern", name, known);
        if (weight == 0) return;
        if (!step.patterns.empty() && step.on_stairs != rules.patterns[pattern].on_stairs) {
            where.fail(cat("a step applies floor patterns or others, not both; move ", in_quotes(name),
                           " to a step of its own"));
        }
        step.on_stairs = rules.patterns[pattern].on_stairs;
        step.patterns.push_back(pattern);
        step.weights.push_back(weight);
    };
    if (apply.is(Json::Type::object)) {
        for (const Json* weight : apply.sorted_members()) add(*weight, weight->key, weight->thousandths(1'000'000));
    } else {
        for (const Json& name : apply.one_or_many()) add(name, name.text(), certain);
    }
    if (step.patterns.empty()) apply.fail("\"apply\" needs at least one pattern with a weight above 0");
}

Step read_step(const Json& json, RuleSet& rules) {
    json.allow({"apply", "times", "per", "pick", "where", "optional", "description"});
    Step step;
    step.place = json.place();
    read_choices(json.at("apply"), rules, step);
    if (const Json* times = json.find("times")) {
        step.fill = times->is(Json::Type::text) && times->text().find_first_of("0123456789") != 0;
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

// A size is met even where no step says "fill": the last step of its sort goes on, or else plain extensions do.
void ensure_fill(RuleSet& rules, bool on_stairs, const Place& place) {
    std::vector<Step>& steps = rules.steps;
    int last = none;
    for (int i = 0; i < count(steps); ++i) {
        if (steps[i].on_stairs != on_stairs) continue;
        if (steps[i].fill) return;
        last = i;
    }
    Step fill = last == none ? Step{} : steps[last];
    if (last == none) fill.place = place;
    fill.on_stairs = on_stairs;
    fill.fill = true;
    steps.insert(on_stairs ? steps.begin() + last + 1 : steps.end(), fill);
}

}  // namespace

void read_steps(const Json& document, RuleSet& rules) {
    const Json& steps = document.at("steps");
    if (count(steps.list()) > most_steps) steps.fail(cat("more than the limit of ", most_steps, " steps"));
    for (const Json& json : steps.list()) rules.steps.push_back(read_step(json, rules));
    if (rules.floors) ensure_fill(rules, true, document.at("floors").place());
    if (rules.rooms) ensure_fill(rules, false, document.at("rooms").place());
}

}  // namespace skulk::rules
