// Replays the run leniently, since its numbers were rounded. The walkthrough has a line for each leg of the path.

#include "arena/check.hpp"

#include "arena/simulator.hpp"
#include "base/text.hpp"

namespace skulk::arena {

Verdict check_run(const Arena& arena, const CheckOptions& options) {
    if (!arena.run) return {Verdict::Kind::faulty, "no run to replay; 'skulk solve' finds one"};
    const ArenaRun& run = *arena.run;
    const World world(arena);
    if (const auto fault = Simulator(world, Simulator::Strictness::lenient).find_fault(run))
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

}  // namespace skulk::arena
