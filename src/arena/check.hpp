#pragma once

// The verdict on the run that an arena holds, as `skulk check` gives it.

#include "skulk/check.hpp"

namespace skulk::arena {

/// Replays an arena's run. An arena without one is faulty. The arena must be well formed, with routes.
Verdict check_run(const Arena& arena, const CheckOptions& options);

}  // namespace skulk::arena
