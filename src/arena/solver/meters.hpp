#pragma once

// The enemies' alert meters as the search estimates them, from what is seen at the lattice's points.

#include <bit>
#include <optional>
#include <vector>

#include "arena/solver/visibility_cache.hpp"

namespace skulk::arena {

/// As `std::max(0.0, value)`, which compilers turn into a branch that is guessed wrong half the time.
inline double at_least_zero(double value) { return (value + std::abs(value)) * 0.5; }

/// Stores readings of all meters, to which the states of a search refer. A new reading is stored only when someone has
/// seen the player, since meters drain at a known rate from then on. A meter is 0 when empty and 1 when full.
class Meters {
public:
    /// Where a reading is stored, or `none` for one in which all meters are empty.
    using Reading = int;

    /// At a `caution` of 0, a move counts as seen for half its time unless both its ends are seen. From 1 to 4 it
    /// counts in full, and the player is caught ever sooner; at 4, by being seen at all.
    Meters(const World& world, const Lattice& lattice, VisibilityCache& visibility, int caution);

    /// The sum of the meters of the enemies in `among`, at a second that is no earlier than the reading.
    [[nodiscard]] double alert(Reading reading, double second, EnemyMask among) const {
        if (reading == none) return 0;
        const double* values = &values_[reading];
        const double drained = (second - values[0]) * drain_rate_;
        double alert = 0;
        // `among &= among - 1` clears the lowest bit, so the loop visits each enemy of the set.
        for (; among != 0; among &= among - 1) alert += at_least_zero(values[1 + std::countr_zero(among)] - drained);
        return alert;
    }

    /// An estimate of how much the alert rises on a move, from the enemies that see its start and its end.
    [[nodiscard]] double likely_rise(EnemyMask from, EnemyMask to, double seconds) const {
        // With both sets in one word, a single count gives an enemy one half for each end that it sees.
        const int halves = caution_ > 0 ? 2 * std::popcount(from | to) : std::popcount(Word{from} << 32U | to);
        return halves * 0.5 * seconds * fill_rate_;
    }

    /// A straight move of the player's, with the time and the viewers at each end.
    struct Move {
        Segment way;
        double from_second;
        double to_second;
        VisibilityCache::Viewers from;
        VisibilityCache::Viewers to;
    };

    /// The reading after a move, or nothing if an enemy in `among` catches the player. If none of them sees the move,
    /// this is the reading that was given.
    std::optional<Reading> after(Reading reading, const Move& move, EnemyMask among);

    /// The reading after standing on a point between two seconds, or nothing if an enemy in `among` catches the player.
    std::optional<Reading> after_wait(Reading reading, int point, double from, double until, EnemyMask among);

    /// The enemies that saw the player in the move or the wait that made a reading.
    [[nodiscard]] EnemyMask viewers(Reading reading) const {
        return reading == none ? 0 : static_cast<EnemyMask>(values_[reading + 1 + world_.enemies()]);
    }

    [[nodiscard]] std::size_t bytes() const { return values_.size() * sizeof(double); }

private:
    /// One enemy's meter at a second that is no earlier than the reading.
    [[nodiscard]] double meter(Reading reading, int enemy, double second) const {
        return reading == none
                   ? 0
                   : at_least_zero(values_[reading + 1 + enemy] - (second - values_[reading]) * drain_rate_);
    }

    /// Whether an enemy that sees neither end of a move may still notice it. `relative` is the move as measured from
    /// the enemy.
    [[nodiscard]] bool crosses_tip(int enemy, const Move& move, const Segment& relative);

    const World& world_;
    const Lattice& lattice_;
    VisibilityCache& visibility_;
    int caution_;
    double fill_rate_;  // of a meter, each second
    double drain_rate_;
    std::vector<double> values_;  // for each reading: its second, a meter for each enemy, and its viewers
};

}  // namespace skulk::arena
