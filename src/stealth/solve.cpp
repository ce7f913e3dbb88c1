// Searches along the proof's solution. Where observers shut the way and a switch turns one of them off, it plans again
// with that switch first, until there is a run or no such switch is left.

#include "stealth/solve.hpp"

#include "base/fail.hpp"
#include "base/seed.hpp"
#include "base/text.hpp"
#include "level/metrics.hpp"
#include "stealth/given_level.hpp"
#include "stealth/measure.hpp"
#include "stealth/risk.hpp"

namespace skulk::stealth {
namespace {

constexpr int most_searches = 100'000;

// Returns the index of a switch that turns off one of the observers who shut the way and is not yet among the errands,
// or `none`.
int helpful_switch(const Level& level, const Blockage& blockage, const std::vector<int>& errands) {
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

// Returns the risk of the level's run, the share of the random searches that get through and, if any does, their mean
// risk.
std::vector<Metric> risk_metrics(const Level& level, const Itinerary& plan, const VisionTable& vision,
                                 const SolveOptions& options) {
    int successes = 0;
    long long risk = 0;
    for (int search = 0; search < options.rrt; ++search) {
        const auto steps = search_at_random(level, plan, vision, Random(seed_number(options.seed), search, "rrt"));
        successes += steps ? 1 : 0;
        risk += steps ? risk_of(level, *steps) : 0;
    }
    std::vector<Metric> metrics{{"risk", static_cast<double>(risk_of(level, level.run.value_or(Run{}).steps)) / 1e6},
                                {"rrt_success", ratio(successes, options.rrt)}};
    if (successes > 0) {
        const long long mean_risk = risk / successes;
        metrics.push_back({"rrt_risk", static_cast<double>(mean_risk) / 1e6});
    }
    return metrics;
}

}  // namespace

void solve_level(Level& level, const SolveOptions& options) {
    if (options.rrt < 0 || options.rrt > most_searches)
        fail_input(cat("the number of searches must be from 0 to ", most_searches));
    require_playable(level);
    const proof::Proof proof(level);
    const VisionTable vision(level);
    std::vector<int> errands;  // the switches to work first
    for (;;) {
        const Itinerary plan = itinerary_of(level, require_solution(proof, errands));
        const RunResult result = find_run(level, plan, vision, SearchScope::whole_level);
        if (result.steps) {
            level.run = Run{*result.steps, level.run.value_or(Run{}).extras};
            std::vector<Metric> metrics = measure(level, plan, vision);
            if (options.rrt > 0) {
                for (Metric& metric : risk_metrics(level, plan, vision, options)) metrics.push_back(std::move(metric));
            }
            replace_metrics(level, metrics);
            return;
        }
        if (const int item = helpful_switch(level, result.blockage, errands); item != none) {
            errands.insert(errands.begin(), item);
            continue;
        }
        fail_unmet(cat(result.blockage.proven ? "no run: " : "undecided: no run within the limits of the search; ",
                       describe(level, result.blockage)));
    }
}

}  // namespace skulk::stealth
