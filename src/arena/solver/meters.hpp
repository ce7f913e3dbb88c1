#pragma once

#include <bit>
#include <optional>
#include <vector>

#include "arena/solver/visibility_cache.hpp"

namespace skulk::arena {

/// As `std::max(0.0, value)`, which compilers turn into a branch that is guessed wrong half the time.
inline double at_least_zero(double value) { return (value + std::abs(value)) * 0.5; }

/// The enemies' alert meters along the ways of a search. A reading of all of them is stored only when someone has seen
/// the player, since they drain at a known rate from then on.
class Meters {
public:
    /// The number of a reading, or `none` for one of all zeros.
    using Reading = int;

    /// `caution` is 0 for the likeliest outcome of each move, and more for ever safer ones.
    Meters(const World& world, const Lattice& lattice, VisibilityCache& visibility, int caution);

    /// The sum of some enemies' meters, some time after a reading.
    [[nodiscard]] double alert(Reading reading, double second, EnemyMask among) const {
        if (reading == none) return 0;
        const double* values = &values_[reading];
        const double drained = (second - values[0]) * drain_rate_;
        double alert = 0;
        for (; among != 0; among &= among - 1) alert += at_least_zero(values[1 + std::countr_zero(among)] - drained);
        return alert;
    }

    /// By how much the heat rises on a move whose ends these enemies see, if none catches the player.
    [[nodiscard]] double likely_rise(EnemyMask from, EnemyMask to, double seconds) const {
        const int halves = caution_ > 0 ? 2 * std::popcount(from | to) : std::popcount(Word{from} << 32U | to);
        return halves * 0.5 * seconds * fill_rate_;
    }

    struct Move {
        Segment way;
        double from_second;
        double to_second;
        VisibilityCache::Viewers from;
        VisibilityCache::Viewers to;
    };

    /// The reading after a move among enemies who see one of its ends or are near, or nothing if one catches the
    /// player. A new reading is the last one stored.
    std::optional<Reading> after(Reading reading, const Move& move, EnemyMask among);

    /// The same for standing on a point.
    std::optional<Reading> after_wait(Reading reading, int point, double from, double until, EnemyMask among);

    /// Who has seen the player since the reading before.
    [[nodiscard]] EnemyMask viewers(Reading reading) const {
        return reading == none ? 0 : static_cast<EnemyMask>(values_[reading + 1 + world_.enemies()]);
    }

    [[nodiscard]] std::size_t bytes() const { return values_.size() * sizeof(double); }

private:
    [[nodiscard]] double meter(Reading reading, int enemy, double second) const {
        return reading == none
                   ? 0
                   : at_least_zero(values_[reading + 1 + enemy] - (second - values_[reading]) * drain_rate_);
    }

    [[nodiscard]] bool crosses_tip(int enemy, const Move& move, const Segment& relative);

    const World& world_;
    const Lattice& lattice_;
    VisibilityCache& visibility_;
    int caution_;
    double fill_rate_;
    double drain_rate_;
    std::vector<double> values_;  // for each reading: its second, a meter for each enemy, and its viewers
};

}  // namespace skulk::arena
