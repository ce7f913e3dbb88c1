#pragma once

// Searches over a puzzle's states of play. Each gives up, and returns nothing, once it has used up its budget.

#include <cstdint>
#include <optional>
#include <vector>

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// A number of steps of search. Steps count both work and memory, and are the same on every machine.
using Budget = std::int64_t;

/// A state from which the player cannot take the required objectives and then reach the goal.
struct Softlock {
    /// The actions that lead there. They take no objective, since a player who leaves it would be lost sooner. They are
    /// empty if the level is lost from the start.
    std::vector<Action> way;

    /// For each region, whether the player can still get there. It is empty unless the puzzle has required objectives.
    std::vector<bool> still_reached;
};

/// What a visit to every state of play shows.
struct SearchResult {
    std::vector<bool> reached;  ///< For each region, whether some order of play gets there.
    bool can_win = false;       ///< Whether some order of play takes the required objectives and then reaches the goal.

    /// The first softlock found. There is none if every state can still win, or if the goal cannot be reached at all.
    std::optional<Softlock> softlock;
};

/// Visits every state of the smallest state space that is exact for the puzzle. In a two-way puzzle, the way into a
/// softlock lists only the locks that keys were spent on.
std::optional<SearchResult> search(const Puzzle& puzzle, Budget budget);

/// Visits every state one action at a time. That costs more, but the way into a softlock is complete and has the
/// fewest actions.
std::optional<SearchResult> search_move_by_move(const Puzzle& puzzle, Budget budget);

/// Finds a way to the goal, or returns nothing if it finds none. It takes every objective if `objectives` is set, and
/// otherwise at least the required ones. In a two-way puzzle, the way lists only the locks that keys are spent on.
std::optional<std::vector<Action>> find_win(const Puzzle& puzzle, bool objectives, Budget budget);

}  // namespace skulk::proof
