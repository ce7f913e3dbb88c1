#pragma once

// Measures how deeply a level's keys are nested behind its locks.

#include "proof/puzzle.hpp"

namespace skulk::proof {

/// Counts the rounds of "take all that can be reached, then open what that opens" after which the goal and every
/// required objective have been reached. Returns 0 if it takes none, and also if the rounds never get there.
///
/// It is a measure and no proof: the player may go on from any place reached so far, spends no key, and works each
/// switch once.
int count_stages(const Puzzle& puzzle);

}  // namespace skulk::proof
