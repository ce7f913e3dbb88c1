#pragma once

// Breadth-first searches over states of play. Each gives up, and returns nothing, after `budget` steps.

#include <cstdint>
#include <optional>
#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

using Budget = std::int64_t;

struct Survey {
    std::vector<bool> reached;                    // for each region
    std::optional<std::vector<Action>> softlock;  // the first way found into one, if the goal can be reached at all
};

/// Visits every state, counting them in the cheapest way that is exact. Where the player can always walk back, the
/// way into a softlock lists only the locks that keys were spent on.
std::optional<Survey> survey(const Puzzle& puzzle, Budget budget);

/// The same, a single move at a time, so that the way into a softlock is complete and has the fewest moves.
std::optional<Survey> survey_move_by_move(const Puzzle& puzzle, Budget budget);

/// The moves that `survey` would list on a way to the goal, with every objective if that is asked for.
std::optional<std::vector<Action>> find_win(const Puzzle& puzzle, bool objectives, Budget budget);

}  // namespace skulk::proof
