#pragma once

// Plays a run by the rules, in continuous space.

#include <optional>
#include <string>

#include "arena/world.hpp"

namespace skulk::arena {

class Simulator {
public:
    /// Rounding is forgiven in a stored run. The solver's own runs must stay clear of being caught.
    enum class Strictness { lenient, strict };

    Simulator(const World& world, Strictness strictness)
        : world_(world), strictness_(strictness), gazes_(world.enemies()) {}

    /// The first rule that a run breaks, in words.
    Fault find_fault(const ArenaRun& run);

    /// Whether an enemy catches the player, in a run that is known to keep all other rules.
    bool is_caught(const ArenaRun& run);

private:
    [[nodiscard]] Fault find_bad_path(const ArenaRun& run) const;

    /// Also works out when each enemy is gone.
    Fault find_bad_action(const ArenaRun& run);

    /// When an enemy first catches the player, if it does before it is gone.
    std::optional<double> second_caught_by(int enemy, const std::vector<RunPoint>& path);
    const Gaze& gaze_at_step(int enemy, int step);

    const World& world_;
    Strictness strictness_;
    std::vector<double> gone_at_;
    std::vector<std::vector<Gaze>> gazes_;  // each enemy's at each step so far
};

}  // namespace skulk::arena
