#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "skulk/error.hpp"
#include "skulk/level.hpp"
#include "skulk/paths.hpp"
#include "skulk/rules.hpp"

namespace skulk {

struct GuardOptions {
    int guards = 4;
    int cameras = 2;
    std::optional<Sketch> sketch;  ///< For the patrols, in place of any that the rules have.
};

/// Gives a level exactly so many guards and cameras, in place of any that it had, and an unseen run.
/// Their senses and patrols come from the rules' `security`. Throws `Error`, of the kind `unmet` if it cannot be done.
Level guard(Level level, const Rules& rules, std::string_view seed, const GuardOptions& options = {});

struct SolveOptions {
    /// How many random-tree searches to run, for the metrics "rrt_success" and "rrt_risk".
    int rrt = 0;
    std::string seed = "1";  ///< For those searches.
};

/// Gives a level an unseen run and the metrics of it. If none is found, throws `Error` of the kind `unmet`, which
/// names where the way is shut and by whom.
Level solve(Level level, const SolveOptions& options = {});

}  // namespace skulk
