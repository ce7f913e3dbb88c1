#pragma once

// The two measures of difficulty of Xu, Tremblay and Verbrugge (2014).

#include <optional>
#include <string>

#include "stealth/run/itinerary.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

/// One rapidly exploring random tree in (x, y, time) for each leg. It stands in for a player who tries things, and
/// may fail where a run exists. Returns the run's steps.
std::optional<std::string> search_at_random(const Level& level, const Itinerary& plan, const VisionTable& vision,
                                            Random random);

/// The sum of 1/d^3 over ticks and observers, where d is the walking distance, over the run's length; in millionths.
long long risk_of(const Level& level, const std::string& steps);

}  // namespace skulk::stealth
