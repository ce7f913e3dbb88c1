// Proves the level sound, then posts observers with a new random stream for each attempt until the bounds are met.

#include "stealth/guard.hpp"

#include "base/fail.hpp"
#include "base/seed.hpp"
#include "base/text.hpp"
#include "rules/bounds.hpp"
#include "skulk/generate.hpp"
#include "stealth/given_level.hpp"
#include "stealth/stealth.hpp"

namespace skulk::stealth {
namespace {

constexpr int most_observers = 10'000;  // of each type
constexpr int guard_attempts = 10;      // unless the rules set `attempts`

}  // namespace

void guard_level(Level& level, const rules::RuleSet& set, std::string_view seed, const GuardOptions& options) {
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
    level.rules.reset();
    const proof::Proof proof(level);
    if (const Verdict verdict = proof.verdict(); !verdict.is_sound()) fail_unmet(verdict.reason);
    const auto post_within_bounds = [&](const Itinerary& plan) {
        const auto post = [&](int attempt) {
            return post_along_way(level, options.guards, options.cameras, plan, security,
                                  Random(seed_number(seed), attempt, "guard"))
                .metrics;
        };
        return rules::first_within_bounds(set.bounds, Stage::stealth, set.attempts > 0 ? set.attempts : guard_attempts,
                                          post);
    };
    replace_metrics(level, post_for_solution(level, require_solution(proof, {}), post_within_bounds));
}

}  // namespace skulk::stealth
