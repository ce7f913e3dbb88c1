// Checks a level in stages and reports the first fault: the format's rules, the proof, the room graph, the routes,
// the run and fair play. The proof comes before the room graph, so that a walled-up passage is told by what it cuts
// off.

#include "skulk/check.hpp"

#include "level/validity.hpp"
#include "proof/format_rules.hpp"
#include "proof/proof.hpp"
#include "proof/walkthrough.hpp"
#include "stealth/fair_check.hpp"
#include "stealth/replay.hpp"

namespace skulk {

Verdict check_level(const Level& level, const CheckOptions& options) {
    require_form(level);
    const std::optional<FairPlay> fair = fair_play_of(level, options.margin, options.distance);
    if (const auto fault = proof::find_broken_rule(level)) return {Verdict::Kind::faulty, *fault};
    const proof::Proof proof(level, options.budget);
    Verdict verdict = proof.verdict();
    if (!verdict.is_sound()) return verdict;
    if (const auto fault = proof::find_wrong_passage(level)) return {Verdict::Kind::faulty, *fault};
    if (const auto fault = stealth::find_bad_route(level)) return {Verdict::Kind::faulty, *fault};
    if (const auto fault = stealth::find_bad_run(level)) return {Verdict::Kind::faulty, *fault};
    if (options.walkthrough && level.run && !level.observers.empty())
        verdict.tightest = stealth::tell_tightest_moments(level);
    if (fair) {
        Fault fault = stealth::find_unfair_posting(level);
        if (!fault) fault = stealth::find_unfair_moment(level, *fair);
        if (fault) return {Verdict::Kind::faulty, *fault, {}, verdict.tightest};
    }
    if (!options.walkthrough) return verdict;
    // In a sound level one objective may still rule out another. The walkthrough then takes only the required
    // ones.
    auto solution = proof.solution(true);
    const bool complete = solution.has_value();
    if (!complete) solution = proof.solution(false);
    if (solution) verdict.walkthrough = proof::walkthrough_of(level, *solution);
    if (!complete) verdict.walkthrough.emplace_back("no single way was found that also takes every objective");
    return verdict;
}

}  // namespace skulk
