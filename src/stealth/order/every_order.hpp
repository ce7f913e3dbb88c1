#pragma once

// The search for a run of last resort: it tries every move at every tick, and so every order of locks and objectives.

#include <optional>
#include <string>

#include "level/fair_play.hpp"

namespace skulk::stealth {

/// What a search of every order finds. Without steps, `is_proved` tells a level that has no run from a spent budget.
struct EveryOrderResult {
    std::optional<std::string> steps;
    bool is_proved = false;
};

/// Finds the quickest run that `check_level` would accept, fair if that is asked for. `budget` counts both work and
/// memory. The level must have passed `require_playable`, and nobody may see its start at tick 0.
EveryOrderResult try_every_order(const Level& level, std::optional<FairPlay> fair, long long budget);

}  // namespace skulk::stealth
