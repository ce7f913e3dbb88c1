#pragma once

// Tests whether the player could still get by one more observer, by flooding only the stretches of the way that it
// sees.

#include <optional>
#include <vector>

#include "stealth/run/effort.hpp"
#include "stealth/run/time_flood.hpp"

namespace skulk::stealth {

/// A stretch runs along an itinerary's walk from one cell that nobody ever sees to the next. A player can wait on those
/// for ever, so if each stretch can be passed on its own there is a run. The constructor's arguments must outlive it.
class Stretches {
public:
    Stretches(const Level& level, const Itinerary& plan, const VisionTable& vision);

    /// Returns the longest delay, in ticks, on the stretches that a newcomer sees. Returns nothing if one of them
    /// cannot be passed near the walk within a delay of `most`.
    std::optional<int> delay_by(const Observer& newcomer, const VisionCycle& view, int most, Effort& effort);

private:
    /// A cell of a leg's walk.
    struct Step {
        int leg = 0;
        int at = 0;
    };

    [[nodiscard]] Cell cell_of(Step step) const { return plan_.legs[step.leg].walk[step.at]; }
    [[nodiscard]] bool is_resting_place(Step step, const Newcomer& newcomer) const;
    [[nodiscard]] Section section_between(int first, int last) const;
    void set_locks_for(const Section& section);

    const Level& level_;
    const Itinerary& plan_;
    const VisionTable& vision_;
    std::vector<Step> steps_;  // the whole walk; a cell on which one leg ends and the next begins is the next one's
    Neighbourhood steps_near_;
    std::vector<std::vector<std::pair<int, Access>>> histories_;  // for each lock, the legs from which it changes
    BitGrid free_;                                                // right for the locks within the last section
    std::vector<int> one_way_;
    std::vector<Cell> stairs_;
};

}  // namespace skulk::stealth
