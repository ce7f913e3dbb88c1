#pragma once

// The two measures of difficulty of Xu, Tremblay and Verbrugge (2014): how often a random search gets through, and how
// near a run comes to the observers.

#include <optional>
#include <string>

#include "stealth/run/itinerary.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

/// Searches for an unseen run with a rapidly exploring random tree in (x, y, time) for each leg, and returns its steps.
/// The search stands in for a player who tries things, so it may return nothing although a run exists.
std::optional<std::string> search_at_random(const Level& level, const Itinerary& plan, const VisionTable& vision,
                                            Random random);

/// Returns a run's risk in millionths: the sum of 1/d^3 over all ticks and observers, divided by the run's ticks. d is
/// the walking distance from the player to the observer, in cells, and at least 1.
long long risk_of(const Level& level, const std::string& steps);

}  // namespace skulk::stealth
