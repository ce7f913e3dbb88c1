// The pipeline: mission, layout, map, stealth. Each stage draws from a stream of its own.

#include "skulk/generate.hpp"

#include "base/seed.hpp"
#include "map/map.hpp"
#include "mission/grow.hpp"
#include "rules/rules.hpp"
#include "stealth/stealth.hpp"

namespace skulk {

std::string_view version() noexcept { return SKULK_VERSION; }

Level generate(const Rules& set, std::string_view seed, const GenerateOptions& options) {
    const rules::RuleSet& rules = set.data().set;
    const std::uint64_t number = seed_number(seed);
    mission::Hooks hooks{layout::compact, {}};
    if (options.explain)
        hooks.report = [&](const mission::GridGraph&, std::string_view text) { options.explain(text); };

    mission::GridGraph graph = mission::grow(rules, Random(number, 0, "mission"), hooks);
    const layout::Layout layout = layout::draw(graph);
    map::Shell shell = map::build(graph.mission, layout, rules, Random(number, 0, "map"));
    Level& level = shell.level;
    if (rules.security) stealth::post_observers(level, shell.posts, *rules.security, Random(number, 0, "stealth"));

    level.seed = canonical_seed(seed);
    level.generator = cat("skulk ", version());
    level.rules = rules.origin;
    level.metrics = mission::measure(graph.mission, graph.floors());
    level.fingerprint = {{"mission", mission::fingerprint(graph.mission, rules)},
                         {"layout", layout::fingerprint(layout)},
                         {"map", map::fingerprint(level)}};
    return std::move(level);
}

}  // namespace skulk
