#pragma once

// Asks what observers make of a player at any moment and any place, and not only at whole ticks on cells' centres.

#include <vector>

#include "level/fair_play.hpp"
#include "level/sight.hpp"

namespace skulk::stealth {

/// Smooth play is judged at moments this far apart: a quarter of a tick.
constexpr Fixed sample_time = fixed_one / 4;

/// Where the player is at a moment.
struct Spot {
    Vector at;
    int floor = 0;
};

/// Returns the player's spot so many thousandths of a tick into the step between two cells.
constexpr Spot spot_between(Cell from, Cell to, Fixed part) {
    return {{from.x * fixed_one + (to.x - from.x) * part, from.y * fixed_one + (to.y - from.y) * part},
            part < fixed_one / 2 ? from.floor : to.floor};
}

/// The observers of a level, which must outlive it, by their indices. It does not ask whether they are switched off.
class SmoothWatch {
public:
    explicit SmoothWatch(const Level& level) : level_(level), tracks_(level.observers.begin(), level.observers.end()) {}

    [[nodiscard]] const Track& track(int observer) const { return tracks_[observer]; }

    /// Whether the observer, in its pose at a moment, sees a player on the spot.
    [[nodiscard]] bool sees(int observer, Fixed moment, Spot spot) const;

    /// Returns how far a guard is from the spot at a moment, if that is less than `limit`, the spot is in no refuge and
    /// nothing blocks the sight between them. Otherwise, and for a camera, it returns `limit`.
    [[nodiscard]] Fixed gap(int observer, Fixed moment, Spot spot, Fixed limit) const;

    /// Returns a box that holds every cell from which a step could be seen, or come within `distance` of the observer.
    [[nodiscard]] Box reach(int observer, Fixed distance) const;

private:
    [[nodiscard]] bool is_in_sight(Vector from, Spot spot) const;

    const Level& level_;
    std::vector<Track> tracks_;
};

}  // namespace skulk::stealth
