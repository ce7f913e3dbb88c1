// Searches the lattice for a plan, smooths it, and replays it in continuous space. The search only samples sight, so a
// plan may fail its replay; the search is then repeated with more caution.

#include "arena/solver/solver.hpp"

#include "base/text.hpp"

namespace skulk::arena {
namespace {

constexpr int budget = 20'000'000;               // states of one search, which take about 1.4 GB
constexpr double seconds_without_a_limit = 120;  // searched after the first wait

// The outcome on one lattice.
struct Attempt {
    std::optional<ArenaRun> run;
    bool gave_up = false;  // the search used up its budget, so a run may still exist
};

// Raises the caution until a plan passes its replay, or the search finds none.
Attempt find_run(const World& world, const Lattice& lattice, double seconds) {
    const Arena& arena = world.arena();
    VisibilityCache visibility(world, lattice);
    Simulator simulator(world, Simulator::Strictness::strict);
    for (int caution = 1; caution <= SearchOptions::never_seen; ++caution) {
        // Smoothing may bring a run that is up to 3% too long within the limit.
        const SearchResult result = search(world, lattice, visibility, {seconds * 1.03, caution, budget});
        if (!result.plan) return {std::nullopt, result.gave_up};
        ArenaRun run = run_of(smoothed(*result.plan, world, simulator), arena);
        if (run.path.back().second <= longest_time && !simulator.find_fault(run)) return {std::move(run)};
    }
    return {};
}

// The time of the quickest run if the arena had no enemies, against which `lost` and `slowdown` are measured.
double seconds_without_enemies(const Arena& arena, const Lattice& lattice) {
    Arena empty = arena;
    empty.enemies.clear();
    empty.pickups.clear();
    const World world(empty);
    const std::optional<ArenaRun> run = find_run(world, lattice, seconds_allowed(arena)).run;
    return run ? run->path.back().second : arena.first_wait + lattice.seconds_to_goal(lattice.start());
}

// The end of the message of a failure. `least` is the time that the shortest way would take without enemies.
std::string why_no_run(const Arena& arena, bool gave_up, double least) {
    if (gave_up) return "the search used up its budget; try a coarser resolution";
    if (std::isinf(least)) return "the goal is unreachable, even without enemies";
    if (least > seconds_allowed(arena)) return cat("even without enemies it takes ", rounded(least), " s");
    if (any_of(arena.skills, [](const Skill& skill) { return skill.type != takedown_skill; }))
        return R"(the enemies catch the player on every way; only a skill of the type "takedown" removes one)";
    return "the enemies catch the player on every way";
}

}  // namespace

double seconds_allowed(const Arena& arena) {
    return arena.time_limit.value_or(std::min(arena.first_wait + seconds_without_a_limit, longest_time));
}

Solution solve(const Arena& arena, double resolution, double seconds) {
    if (const Fault fault = find_bad_start(arena, arena.start, Lattice::slack))
        return {std::nullopt, 0, "no run: " + *fault};
    const World world(arena);
    bool may_refine = resolution == 0;
    for (double step = resolution > 0 ? resolution : step_for(arena, full_points);; step /= 2) {
        const Lattice lattice(world, step);
        Attempt attempt = find_run(world, lattice, std::min(seconds, seconds_allowed(arena)));
        if (attempt.run) {
            const double empty = std::min(seconds_without_enemies(arena, lattice), attempt.run->path.back().second);
            return {std::move(attempt.run), empty};
        }
        if (may_refine && !attempt.gave_up) {
            may_refine = false;
            continue;
        }
        const double least = arena.first_wait + lattice.seconds_to_goal(lattice.start());
        return {std::nullopt, least,
                cat(attempt.gave_up ? "undecided: " : "", "no run found at a resolution of ", step,
                    " units within the time limit of ", seconds_allowed(arena),
                    " s: ", why_no_run(arena, attempt.gave_up, least))};
    }
}

}  // namespace skulk::arena
