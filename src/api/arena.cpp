// Planning, solving and checking a designer's arena.

#include "arena/patrol.hpp"
#include "arena/slips.hpp"
#include "arena/solver/solver.hpp"
#include "base/fail.hpp"
#include "base/text.hpp"
#include "level/metrics.hpp"
#include "skulk/check.hpp"

namespace skulk {
namespace {

bool is_same(const std::vector<RoutePoint>& a, const std::vector<RoutePoint>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const RoutePoint& one, const RoutePoint& other) {
        return one.second == other.second && one.at == other.at && one.facing == other.facing;
    });
}

}  // namespace

std::vector<std::string> plan_patrols(Arena& arena) {
    require_form(arena, false);
    std::vector<std::string> warnings = arena::slips_in(arena);
    for (int i = 0; i < count(arena.enemies); ++i) {
        Enemy& enemy = arena.enemies[i];
        if (enemy.patrol.empty()) continue;
        if (!enemy.route.empty()) {
            if (!is_same(arena::route_of(arena, enemy).value_or(std::vector<RoutePoint>{}), enemy.route))
                warnings.push_back(cat(
                    "enemies[", i,
                    R"(] follows its "route", which its "patrol" would not give; remove the route to plan it anew)"));
        } else if (!arena::plan_route(arena, enemy)) {
            const int stop = arena::blocked_stop(arena, enemy);
            fail_input(cat("enemies[", i, "]: ",
                           stop != none
                               ? cat("stop ", stop, " lies outside the bounds, or in an obstacle that blocks enemies")
                               : "no way round the obstacles joins its stops"));
        }
    }
    require_form(arena);
    return warnings;
}

Arena solve(Arena arena, const ArenaSolveOptions& options) {
    if (options.resolution != 0 && !(options.resolution >= 0.005 && options.resolution <= 1e6))
        fail_input("the resolution must be from 0.005 to 1000000 units");
    plan_patrols(arena);
    arena::Solved solved = arena::solve(arena, options.resolution);
    // The arena's own run may come from a finer search, or from its designer.
    const auto ends = [](const ArenaRun& run) { return run.path.back().second; };
    if (arena.run && (!solved.run || ends(*arena.run) < ends(*solved.run)) && check_arena(arena).is_sound()) {
        solved.empty_seconds = std::min(solved.empty_seconds, ends(*arena.run));
        solved.run = arena.run;
    }
    if (!solved.run) fail_unmet(solved.failure);
    if (arena.run) solved.run->extras = std::move(arena.run->extras);
    const std::vector<Metric> metrics = arena::measure(arena, solved.run->path.back().second, solved.empty_seconds);
    arena.run = std::move(solved.run);

    // What evolution measured no longer holds for an arena that was changed.
    const std::vector<Fingerprint> before = std::exchange(arena.fingerprint, arena::fingerprint(arena));
    if (before != arena.fingerprint)
        std::erase_if(arena.metrics, [](const Metric& old) { return holds(arena_metrics, old.name); });
    for (const Metric& metric : metrics) {
        if (!any_of(arena.metrics, [&](const Metric& old) { return old.name == metric.name; }))
            arena.metrics.push_back(metric);
    }
    return arena;
}

Verdict check_arena(const Arena& arena, const CheckOptions& options) {
    Arena planned = arena;
    plan_patrols(planned);
    if (!planned.run) return {Verdict::Kind::faulty, "no run to replay; 'skulk solve' finds one"};
    const ArenaRun& run = *planned.run;
    const arena::World world(planned);
    if (const auto fault = arena::Simulator(world, arena::Simulator::Judge::lenient).find_fault(run))
        return {Verdict::Kind::faulty, *fault};
    Verdict verdict{Verdict::Kind::sound, "sound"};
    for (int i = 1; i < count(run.path) && options.walkthrough; ++i) {
        const RunPoint& from = run.path[i - 1];
        const RunPoint& to = run.path[i];
        std::string what = from.at == to.at ? "wait" : cat("walk to [", to.at.x, ", ", to.at.y, ']');
        for (const Takedown& action : run.actions) {
            if (action.second >= from.second && action.second < to.second) what = cat("take down enemy ", action.enemy);
        }
        verdict.walkthrough.push_back(cat(what, ", until ", to.second, " s"));
    }
    return verdict;
}

}  // namespace skulk
