#pragma once

// The rules of play taken literally, a cell and a tick at a time, with no regions and no shortcuts.

#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "proof/puzzle.hpp"
#include "skulk/check.hpp"

namespace skulk::test {

struct Played {
    Verdict::Kind verdict = Verdict::Kind::sound;
    bool reaches_everything = false;
    bool reaches_goal = false;
    bool reaches_each_objective = false;  ///< Each in some order of play, and not always all in the same one.
    bool wins = false;  ///< Whether one order of play takes the required objectives and then reaches the goal.
    bool wins_with_objectives = false;
};

/// By the rules, a player may go back and forth through a timed lock while its time lasts. The proof leaves that out,
/// and takes the lock to be entered once for each use of its switch.
enum class TimedLocks { by_the_rules, entered_once };

/// Plays every order there is. Locks for which `shut` is set stay shut.
Played play_every_way(const Level& level, const std::vector<bool>& shut = {},
                      TimedLocks timed = TimedLocks::by_the_rules);

/// How many moves of a run on one floor can be played before the first that is not allowed.
int playable_steps(const Level& level, std::string_view steps);

/// Whether the actions can be played in this order, and then the goal reached through no more locks, with all
/// objectives or else with the required ones.
bool wins_by(const Level& level, const std::vector<proof::Action>& actions, bool objectives);

/// A few small rooms with locks of every kind between them, and keys and switches strewn about.
Level random_puzzle(Random& random, int columns, int rows);

/// Adds up to three objectives to a random puzzle, most of them required, and often moves the goal next to the start.
void add_required_objectives(Level& level, Random& random);

/// Counts the rounds of taking every item within reach and then walking on, cell by cell, before the goal and each
/// required objective have been stood on. Returns 0 if that never happens.
int stages_by_cells(const Level& level);

/// A level from rows of terrain, in which "@" is the start and "!" the goal. `more` is further JSON members.
Level level_from(const std::vector<std::string>& rows, const std::string& more = "");

}  // namespace skulk::test
