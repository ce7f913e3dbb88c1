// The stealth stage for levels that skulk did not make.

#include "skulk/stealth.hpp"

#include "api/rules.hpp"
#include "base/fail.hpp"
#include "base/seed.hpp"
#include "level/validity.hpp"
#include "proof/format_rules.hpp"
#include "proof/proof.hpp"
#include "rules/bounds.hpp"
#include "skulk/generate.hpp"
#include "stealth/measure.hpp"
#include "stealth/replay.hpp"
#include "stealth/risk.hpp"
#include "stealth/stealth.hpp"

namespace skulk {
namespace {

constexpr int most_observers = 10'000;
constexpr int most_searches = 100'000;
constexpr int guard_attempts = 10;

void require_playable(const Level& level) {
    require_form(level);
    if (const auto fault = proof::find_broken_rule(level)) fail_input(*fault);
    if (const auto fault = stealth::find_bad_route(level)) fail_input(*fault);
}

stealth::Itinerary itinerary_after(const Level& level, const proof::Proof& proof, const std::vector<int>& errands) {
    if (const auto actions = proof.solution(true, errands)) return stealth::itinerary_of(level, *actions);
    const Verdict verdict = proof.verdict();
    const bool explains = verdict.kind == Verdict::Kind::unreachable || verdict.kind == Verdict::Kind::undecided;
    fail_unmet(explains
                   ? verdict.reason
                   : "no way takes every objective and ends on the goal; one is unreachable, or rules out another");
}

void restate(Level& level, const std::vector<Metric>& metrics) {
    std::erase_if(level.metrics, [&](const Metric& old) {
        return old.name.starts_with("rrt_") || old.name == "risk" ||
               any_of(metrics, [&](const Metric& each) { return each.name == old.name; });
    });
    level.metrics.insert(level.metrics.end(), metrics.begin(), metrics.end());
    std::erase_if(level.fingerprint, [](const Fingerprint& each) { return each.stage == "stealth"; });
    level.fingerprint.push_back({"stealth", stealth::fingerprint(level)});
}

// A switch, not yet among the errands, that turns off one of those who shut the way.
int helpful_switch(const Level& level, const stealth::Blockage& blockage, const std::vector<int>& errands) {
    for (const int observer : blockage.observers) {
        for (int item = 0; item < count(level.items); ++item) {
            const Item& each = level.items[item];
            if (each.kind == ItemKind::switch_ && each.name == level.observers[observer].disabled_by &&
                !holds(errands, item))
                return item;
        }
    }
    return none;
}

std::vector<Metric> paper_measures(const Level& level, const stealth::Itinerary& plan, const stealth::Watch& watch,
                                   const SolveOptions& options) {
    int successes = 0;
    long long risk = 0;
    for (int search = 0; search < options.rrt; ++search) {
        const auto steps =
            stealth::search_at_random(level, plan, watch, Random(seed_number(options.seed), search, "rrt"));
        successes += steps ? 1 : 0;
        risk += steps ? stealth::risk_of(level, *steps) : 0;
    }
    std::vector<Metric> metrics{
        {"risk", static_cast<double>(stealth::risk_of(level, level.run.value_or(Run{}).steps)) / 1e6},
        {"rrt_success", ratio(successes, options.rrt)}};
    if (successes > 0) metrics.push_back({"rrt_risk", static_cast<double>(risk /= successes) / 1e6});
    return metrics;
}

}  // namespace

Level guard(Level level, const Rules& rules, std::string_view seed, const GuardOptions& options) {
    const rules::RuleSet& set = set_of(rules);
    if (rules.makes_arenas()) fail_input("these rules make arenas, so they describe no guards or cameras");
    if (!set.security) fail_input("these rules have \"security\": false, so they describe no observers");
    if (std::min(options.guards, options.cameras) < 0 || std::max(options.guards, options.cameras) > most_observers) {
        fail_input(cat("the numbers of guards and cameras must be from 0 to ", most_observers));
    }
    rules::Security security = *set.security;
    if (options.sketch) sketch::tidy(security.patrol.sketch.emplace(*options.sketch), {});
    level.observers.clear();
    require_playable(level);
    // The level is no longer what its old seed and rules would make.
    level.seed = canonical_seed(seed);
    level.generator = cat("skulk ", version());
    level.rules.reset();
    const proof::Proof proof(level);
    if (const Verdict verdict = proof.verdict(); !verdict.is_sound()) fail_unmet(verdict.reason);
    const stealth::Itinerary plan = itinerary_after(level, proof, {});
    const auto secure = [&](int attempt) {
        return stealth::secure_map(level, options.guards, options.cameras, plan, security,
                                   Random(seed_number(seed), attempt, "guard"))
            .metrics;
    };
    restate(level, rules::first_within_bounds(set.bounds, Stage::stealth,
                                              set.attempts > 0 ? set.attempts : guard_attempts, secure));
    return level;
}

Level solve(Level level, const SolveOptions& options) {
    if (options.rrt < 0 || options.rrt > most_searches)
        fail_input(cat("the number of searches must be from 0 to ", most_searches));
    require_playable(level);
    const proof::Proof proof(level);
    const stealth::Watch watch(level);
    std::vector<int> errands;
    for (;;) {
        const stealth::Itinerary plan = itinerary_after(level, proof, errands);
        const stealth::RunResult result = stealth::find_run(level, plan, watch, stealth::Leeway::anywhere);
        if (result.steps) {
            level.run = Run{*result.steps, level.run.value_or(Run{}).extras};
            std::vector<Metric> metrics = stealth::measure(level, plan, watch);
            if (options.rrt > 0) {
                for (Metric& metric : paper_measures(level, plan, watch, options)) metrics.push_back(std::move(metric));
            }
            restate(level, metrics);
            return level;
        }
        if (const int item = helpful_switch(level, result.blockage, errands); item != none) {
            errands.insert(errands.begin(), item);
            continue;
        }
        fail_unmet(cat(result.blockage.proven ? "no run: " : "undecided: no run within the limits of the search; ",
                       stealth::describe(level, result.blockage)));
    }
}

}  // namespace skulk
