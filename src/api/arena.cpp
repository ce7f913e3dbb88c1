// Planning, solving and checking a designer's arena.

#include "arena/check.hpp"
#include "arena/patrol.hpp"
#include "arena/solver/record.hpp"
#include "arena/solver/solver.hpp"
#include "arena/warnings.hpp"
#include "base/fail.hpp"

namespace skulk {

std::vector<std::string> plan_patrols(Arena& arena) {
    require_form(arena, false);
    std::vector<std::string> warnings = arena::find_warnings(arena);
    arena::plan_missing_routes(arena, warnings);
    require_form(arena);
    return warnings;
}

Arena solve(Arena arena, const ArenaSolveOptions& options) {
    if (options.resolution != 0 && !(options.resolution >= 0.005 && options.resolution <= 1e6))
        fail_input("the resolution must be from 0.005 to 1000000 units");
    plan_patrols(arena);
    arena::Solution solution = arena::solve(arena, options.resolution);
    arena::record_solution(arena, std::move(solution));
    return arena;
}

Verdict check_arena(const Arena& arena, const CheckOptions& options) {
    Arena planned = arena;
    plan_patrols(planned);
    return arena::check_run(planned, options);
}

}  // namespace skulk
