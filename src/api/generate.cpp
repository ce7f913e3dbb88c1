// Checks what is asked for, runs the pipeline and signs its level.

#include "skulk/generate.hpp"

#include "api/known_names.hpp"
#include "api/pipeline.hpp"
#include "base/fail.hpp"
#include "base/seed.hpp"
#include "interior/samples.hpp"
#include "level/counts.hpp"
#include "stealth/defence/defence.hpp"

namespace skulk {
namespace {

// Fails if "keep_out" has a name that no room of these rules can go by. That is not asked when they are read, since
// `guard` takes the same rules for levels with tags of their own.
void require_known_rooms(const Rules& rules) {
    const rules::RuleSet& set = set_of(rules);
    if (!set.security || !set.security->defence || set.security->defence->keep_out.empty()) return;
    stealth::require_known_rooms(*set.security->defence, room_names_of(data_of(rules).method));
}

// Records what a level was made from.
Level signed_by(const Rules& rules, std::string seed, Level level) {
    level.seed = std::move(seed);
    level.generator = cat("skulk ", version());
    level.rules = set_of(rules).origin;
    return level;
}

}  // namespace

std::vector<std::string> level_metrics() {
    std::vector<std::string> names = rules::names_of(metric_names);
    names.insert(names.end(), {"risk", "rrt_success", "rrt_risk"});
    for (const MetricName& metric : decor_metrics) names.emplace_back(metric.name);
    for (const MetricName& metric : building_metrics) names.emplace_back(metric.name);
    names.insert(names.end(), {"margin", "distance", "width", "height"});
    return names;
}

std::optional<double> figure_of(const Level& level, std::string_view name) {
    const std::optional<double> stated = level.metric(name);
    return stated ? stated : counted_figure(level, name);
}

void require_figure(const Rules& rules, std::string_view name) {
    require_countable(std::string(name), data_of(rules).method, data_of(rules).document, {});
}

std::string_view version() noexcept { return SKULK_VERSION; }

Level generate(const Rules& rules, std::string_view seed, const GenerateOptions& options) {
    if (rules.makes_arenas()) fail_input("these rules make arenas, not levels; use 'skulk evolve'");
    require_known_rooms(rules);
    std::string name = canonical_seed(seed);
    return signed_by(rules, std::move(name), run_pipeline(rules, seed_number(seed), options));
}

Level sample_rooms(const Rules& rules, std::string_view seed, const std::vector<std::string>& types) {
    const interior::Decor* decor = decor_of(rules);
    std::vector<const interior::RoomStyle*> styles;
    if (decor != nullptr) {
        for (const interior::RoomStyle& style : decor->styles) {
            if (types.empty() && !style.furniture.empty() && !holds(interior::planned_types, style.name))
                styles.push_back(&style);
        }
    }
    if (decor == nullptr || decor->styles.empty() || (types.empty() && styles.empty()))
        fail_input(R"(these rules have no "room_types" with furniture; those of edition 2 have, as in mansion)");
    for (const std::string& type : types) {
        styles.push_back(decor->find(type));
        if (styles.back() == nullptr)
            fail_input(
                cat("there is no room type ", in_quotes(type), suggestion(type, rules::names_of(decor->styles))));
    }
    std::string name = canonical_seed(seed);
    Random random(seed_number(seed), 0, "samples");
    return signed_by(rules, std::move(name),
                     interior::sample_rooms(styles, !types.empty(), set_of(rules), *decor, random));
}

}  // namespace skulk
