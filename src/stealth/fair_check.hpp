#pragma once

// Judges a level by the rules of fair play in docs/stealth.md, and finds how near its run comes to breaking them.

#include <string>

#include "base/fail.hpp"
#include "level/fair_play.hpp"

namespace skulk::stealth {

/// Returns the first fault that no run could mend, or nothing: an observer who sees the start, or two guards who walk
/// through each other. The level must have passed `find_bad_route`.
Fault find_unfair_posting(const Level& level);

/// Returns the first moment at which the level's run, played smoothly and up to the margin early or late, is seen or
/// comes too near a guard. Returns nothing if there is none, or no run. The level must have passed `find_bad_run`.
Fault find_unfair_moment(const Level& level, FairPlay fair);

/// Tells in a sentence where the run has least time to spare, and in another where it comes nearest to a guard. The
/// level must have a run that has passed `find_bad_run`.
std::vector<std::string> tell_tightest_moments(const Level& level);

}  // namespace skulk::stealth
