#pragma once

// An open map has many shortest walks, and guards who line one of them defend nothing. This keeps a sample of walks
// that differ, and says what one more observer would add to the chance that a player who takes one blindly is seen.

#include <array>
#include <vector>

#include "stealth/run/itinerary.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

class LikelyWalks {
public:
    /// Draws walks along the itinerary's legs, from those that go east or west first to those that do so last.
    LikelyWalks(const Level& level, const Itinerary& plan, Random& random);

    /// Returns what an observer with this view at whole ticks would add. It counts most on the walks that are safest so
    /// far, and on their thirds that nobody watches yet.
    [[nodiscard]] long long gain(const VisionCycle& view) const;

    /// Sets the view of the observer with this index, which is a known one or the next.
    void set(int observer, const VisionCycle& view);

    /// Returns a cell of a walk, most likely of one that is still safe.
    Cell draw_cell(Random& random) const;

private:
    /// For each third of a walk, the thousandths of all starting ticks at which it is passed unseen.
    using Chances = std::array<int, 3>;

    [[nodiscard]] static Chances chances_past(const VisionCycle& view, const std::vector<Cell>& walk);

    std::vector<std::vector<Cell>> walks_;
    std::vector<std::vector<Chances>> past_each_;  // by observer, and then by walk
    std::vector<Chances> past_all_;                // by walk
};

}  // namespace skulk::stealth
