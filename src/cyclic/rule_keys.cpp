// Reads the shared keys and then the cyclic method's own, and checks that the steps fit the size that is asked for.

#include "cyclic/rule_keys.hpp"

#include "cyclic/size.hpp"
#include "rules/steps.hpp"

namespace skulk::cyclic {
namespace {

// The words for `Start`, in its order.
constexpr std::array<std::string_view, 4> starts = {"line", "corner", "loop", "two_floors"};

// Makes sure that some step fills the level up to its floors (`on_stairs`) or to its rooms. If the file has none, this
// adds one without patterns, which makes plain extensions: for floors after the last step on stairs, and for rooms at
// the end.
void ensure_fill(CyclicRules& rules, bool on_stairs) {
    std::vector<rules::Step>& steps = rules.steps;
    int last = none;
    for (int i = 0; i < count(steps); ++i) {
        if (steps[i].on_stairs != on_stairs) continue;
        if (steps[i].fill) return;
        last = i;
    }
    rules::Step fill;
    fill.on_stairs = on_stairs;
    fill.fill = true;
    steps.insert(on_stairs ? steps.begin() + (last + 1) : steps.end(), fill);
}

}  // namespace

CyclicRules read_rules(const Json& document, Origin origin) {
    CyclicRules rules{rules::read_level_keys(document, std::move(origin), {}, rules::most_rooms)};
    rules.decor = interior::read_decor(document, rules);
    rules.layouts = interior::read_layouts(document, rules.decor, rules);
    rules.themes = interior::read_themes(document, rules.layouts, rules.method);
    if (const Json* json = document.find("rules")) json->fail(R"("rules" needs "method": "grammar")");
    if (document.at("start").is(Json::Type::object)) document.at("start").fail(R"(a graph needs "method": "grammar")");
    rules.start = static_cast<Start>(document.at("start").word(starts, "start graph"));
    rules::read_patterns_and_steps(document, rules);
    if (rules.floors) ensure_fill(rules, true);
    if (rules.rooms) ensure_fill(rules, false);
    check_size(rules, document);
    interior::warn_of_idle_tags(rules.layouts, rules);
    return rules;
}

}  // namespace skulk::cyclic
