#pragma once

// What makes a run fair to a person who plays it in real time. docs/stealth.md gives the four rules.

#include <optional>
#include <vector>

#include "base/fixed_point.hpp"

namespace skulk {

constexpr int most_margin = 20;    // ticks
constexpr int most_distance = 10;  // cells

struct FairPlay {
    Fixed margin = 0;    ///< By how much the player may be early or late anywhere, in thousandths of a tick.
    Fixed distance = 0;  ///< How far the player keeps from every guard, in thousandths of a cell.
};

/// Returns the fair play that a level is to be judged by: the values given, and for any that is not, the one in the
/// level's metrics, or else 0. Returns nothing if none is given and the level does not state both. Throws an input
/// error if a given value is beyond its limit.
std::optional<FairPlay> fair_play_of(const Level& level, std::optional<double> margin, std::optional<double> distance);

/// Returns the metrics by which a level states its fair play.
std::vector<Metric> metrics_of(FairPlay fair);

}  // namespace skulk
