#pragma once

// Says at which ticks each observer catches a player who makes a certain step, exactly as `skulk check` judges it.

#include <optional>
#include <vector>

#include "stealth/run/neighbourhood.hpp"
#include "stealth/run/smooth_watch.hpp"

namespace skulk::stealth {

/// The ticks of an observer's period at which a step must not begin. Either list is empty if there are none.
struct StepDanger {
    int observer = none;
    std::vector<bool> on_the_way;  // by the rules of fair play, from the step's tick until just before the next
    std::vector<bool> on_arrival;  // by sight at the next whole tick
    bool is_always = false;        // whether the step is caught on the way at every tick, or on arrival at every tick
};

/// The level must outlive it.
class StepWatch {
public:
    StepWatch(const Level& level, std::optional<FairPlay> fair);

    /// Returns a danger for each observer who ever catches the step. Adds the number of poses looked at to `work`.
    [[nodiscard]] std::vector<StepDanger> dangers_of(Cell from, Cell to, long long& work) const;

private:
    [[nodiscard]] std::vector<bool> caught_on_the_way(int observer, Cell from, Cell to, FairPlay fair) const;

    const Level& level_;
    std::optional<FairPlay> fair_;
    SmoothWatch watch_;
    Neighbourhood near_;
    std::vector<Box> boxes_;  // of each observer's reach
};

}  // namespace skulk::stealth
