#pragma once

// Checks that a level can be finished and has no softlock, and that the run of a level or an arena can be played.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "skulk/arena.hpp"
#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// The result of a check. It tells of the first fault only.
struct Verdict {
    enum class Kind {
        sound,        ///< Every place can be reached, no order of play loses the goal, and the run, if any, is unseen.
        unreachable,  ///< No order of play reaches the goal, an objective or, in a level with rooms, some other cell.
        softlock,     ///< Some order of play leaves the player unable to reach the goal with the required objectives.
        undecided,    ///< The search used up its budget, so the level may or may not be sound.
        faulty,       ///< Another rule of the format is broken, or a route or the run breaks the rules of play.
    };

    Kind kind = Kind::sound;  ///< What the check found.

    /// One line for people to read: "sound", or the fault and its place. For a softlock it lists actions that lead into
    /// it, which are the fewest possible unless finding those would take over a tenth of the budget.
    std::string reason;

    /// One way from the start to the goal, with a line for each action. It is empty unless the verdict is `sound` and
    /// `CheckOptions::walkthrough` was set.
    std::vector<std::string> walkthrough;

    /// Where the level's run has least time to spare, and where it comes nearest to a guard, in a line each. It is
    /// empty unless `CheckOptions::walkthrough` was set, and the level has observers and a run that is unseen at whole
    /// ticks.
    std::vector<std::string> tightest;

    /// Whether the check found no fault.
    [[nodiscard]] bool is_sound() const noexcept { return kind == Kind::sound; }
};

/// The settings of `check_level` and `check_arena`.
struct CheckOptions {
    bool walkthrough = false;  ///< Whether to fill in `Verdict::walkthrough`, which for a level costs another search.

    /// The steps that the search of a level may take before the verdict is `undecided`. Steps count both work and
    /// memory, and are the same on every machine. An arena needs no search, and ignores this.
    std::int64_t budget = 50'000'000;

    /// The ticks by which a player may be early or late, from 0 to 20, and the cells that they keep from every guard,
    /// from 0 to 10. Each defaults to the level's metric of that name. With neither given nor stated, the run is judged
    /// at whole ticks only; with just one, the other is 0. An arena ignores both.
    std::optional<double> margin;
    std::optional<double> distance;
};

/// Judges a level from its cells, locks and items, and then replays its run if it has one. A fault is returned as a
/// verdict. Throws `Error` only on a level that `read_level` would refuse, or on options beyond their limits.
Verdict check_level(const Level& level, const CheckOptions& options = {});

/// Replays an arena's run. The verdict is `sound` or `faulty`, and an arena without a run is `faulty`. Throws `Error`
/// if the arena breaks a limit of the format.
Verdict check_arena(const Arena& arena, const CheckOptions& options = {});

}  // namespace skulk
