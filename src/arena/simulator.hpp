#pragma once

// Replays a run by the rules of play of docs/arenas.md, in continuous space. The game is that of Chudáček (2024).

#include <optional>
#include <string>

#include "arena/world.hpp"

namespace skulk::arena {

/// Judges runs in one world, which must outlive it. It keeps the enemies' gazes, so further runs cost less.
class Simulator {
public:
    /// How a near catch is judged. `lenient` gives the player a margin, for a stored run whose numbers were rounded.
    /// `strict` gives that margin to the enemies, for the solver's own runs.
    enum class Strictness { lenient, strict };

    Simulator(const World& world, Strictness strictness)
        : world_(world), strictness_(strictness), gazes_(world.enemies()) {}

    /// The first rule that a run breaks, in words, or nothing for a sound run.
    Fault find_fault(const ArenaRun& run);

    /// Whether an enemy catches the player or a takedown fails. The path's speed, clearance and ends are not checked.
    bool is_caught(const ArenaRun& run);

private:
    /// Checks the path alone: its ends, its speed, its clearance, the first wait and the time limit.
    [[nodiscard]] Fault find_bad_path(const ArenaRun& run) const;

    /// Checks the takedowns in order of time, and fills `gone_at_`.
    Fault find_bad_action(const ArenaRun& run);

    /// The second at which an enemy first catches the player, or nothing if it does not before it is gone.
    std::optional<double> second_caught_by(int enemy, const std::vector<RunPoint>& path);

    /// An enemy's gaze at a step of the replay. The next call may move it.
    const Gaze& gaze_at_step(int enemy, int step);

    const World& world_;
    Strictness strictness_;
    std::vector<double> gone_at_;           // for each enemy, the second at which its takedown ends, or infinity
    std::vector<std::vector<Gaze>> gazes_;  // by enemy and step, as far as any replay has gone
};

}  // namespace skulk::arena
