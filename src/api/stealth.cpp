// The stealth stage for levels that the caller gives.

#include "skulk/stealth.hpp"

#include "api/rules.hpp"
#include "base/fail.hpp"
#include "base/text.hpp"
#include "skulk/generate.hpp"
#include "stealth/guard.hpp"
#include "stealth/solve.hpp"

namespace skulk {

Level guard(Level level, const Rules& rules, std::string_view seed, const GuardOptions& options) {
    if (rules.makes_arenas()) fail_input("these rules make arenas, so they describe no guards or cameras");
    stealth::guard_level(level, set_of(rules), seed, options);
    level.generator = cat("skulk ", version());
    return level;
}

Level solve(Level level, const SolveOptions& options) {
    stealth::solve_level(level, options);
    return level;
}

}  // namespace skulk
