#pragma once

// Fair play taken literally: floating point, many moments a tick, and every cell tested against every line of sight.

#include <string>

#include "skulk/level.hpp"

namespace skulk::test {

struct Fairness {
    double margin = 0;
    double distance = 0;
    int samples = 8;             // moments a tick
    bool favours_player = true;  // where rounding or a grazed corner could decide
};

/// Whether an observer catches a player who steps between two cells from this tick to the next, early, late or on time.
bool is_caught_stepping(const Level& level, const Observer& observer, Cell from, Cell to, int tick, Fairness fair);

/// Returns the first rule of fair play that a level with a run breaks, or an empty text.
std::string unfairness_of(const Level& level, Fairness fair);

/// The ticks of the quickest fair run of a level without locks or items, or -1. `period` is common to all observers.
int quickest_fair_run(const Level& level, Fairness fair, int period);

/// Whether an observer sees a cell's centre at any of its whole ticks, or nearly so.
bool is_ever_watched(const Level& level, Cell cell);

}  // namespace skulk::test
