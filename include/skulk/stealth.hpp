#pragma once

// Guards and cameras for a level of your own, and the search for an unseen run. docs/stealth.md describes both.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "skulk/error.hpp"
#include "skulk/level.hpp"
#include "skulk/paths.hpp"
#include "skulk/rules.hpp"

namespace skulk {

/// What `guard` posts.
struct GuardOptions {
    int guards = 4;   ///< The exact number of guards, from 0 to 10,000.
    int cameras = 2;  ///< The exact number of cameras, from 0 to 10,000. Each needs a cell by a wall.

    /// A sketch whose style the guards' patrols follow, in place of any that the rules have.
    std::optional<Sketch> sketch;
};

/// Returns the level with exactly the guards and cameras asked for, in place of any that it had, and with an unseen run
/// and its metrics. Their senses and patrols come from the rules' `security`, and the seed is as for `generate`. Throws
/// `Error`: of the kind `unmet` if the level is not sound, or no posting leaves a run within the rules' bounds.
///
/// With rules of fair play, as in edition 2, the new observers take over the old ones' switches, and a level that names
/// its rules keeps them and its seed; the posting's are in the extra "guarded". Otherwise it takes this seed.
Level guard(Level level, const Rules& rules, std::string_view seed, const GuardOptions& options = {});

/// What `solve` looks for, and what it measures beside the run.
struct SolveOptions {
    /// The number of random-tree searches, from 0 to 100,000. With any, the level also gets the metrics "risk" and
    /// "rrt_success", and "rrt_risk" if a search gets through.
    int rrt = 0;

    /// The seed of those searches, a number or a word. It does not affect the run.
    std::string seed = "1";

    /// The ticks by which a player may be early or late, from 0 to 20, and the cells that they keep from every guard,
    /// from 0 to 10. Each defaults to the level's metric of that name. With neither given nor stated, the run is unseen
    /// at whole ticks only; with just one, the other is 0.
    std::optional<double> margin;
    std::optional<double> distance;

    /// The steps that the search of every order may take. Steps count both work and memory, alike on every machine.
    std::int64_t budget = 100'000'000;
};

/// Returns the level with an unseen run past its own observers, and with that run's metrics. Throws `Error`: of the
/// kind `unmet` if no run is found, naming where the way is shut and by whom. The message begins with "no run" if that
/// is proved, and with "undecided" if the budget ran out.
Level solve(Level level, const SolveOptions& options = {});

}  // namespace skulk
