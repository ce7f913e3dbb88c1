#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "skulk/arena.hpp"
#include "skulk/error.hpp"
#include "skulk/level.hpp"

namespace skulk {

struct Verdict {
    enum class Kind {
        sound,        ///< Every place can be reached, no order of play loses the goal, and the run, if any, is unseen.
        unreachable,  ///< The goal or some other place cannot be reached.
        softlock,     ///< Some order of play leaves the player unable to reach the goal.
        undecided,    ///< The search used up its budget.
        faulty,       ///< Another rule of the format is broken.
    };

    Kind kind = Kind::sound;
    std::string reason;                    ///< One line; for a softlock, with the shortest way into it.
    std::vector<std::string> walkthrough;  ///< For a sound level, if asked for: what to do, in words.

    [[nodiscard]] bool is_sound() const noexcept { return kind == Kind::sound; }
};

struct CheckOptions {
    bool walkthrough = false;
    std::int64_t budget = 50'000'000;  ///< Steps of search, after which the verdict is `undecided`.
};

/// Judges a level from its cells. Throws `Error` on one that `read_level` would refuse.
Verdict check_level(const Level& level, const CheckOptions& options = {});

/// Replays an arena's run. The verdict is `sound` or `faulty`. Throws `Error` if the arena breaks a limit of the
/// format.
Verdict check_arena(const Arena& arena, const CheckOptions& options = {});

}  // namespace skulk
