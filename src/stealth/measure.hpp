#pragma once

// The metrics and the fingerprint of the stealth stage. docs/stealth.md defines each metric.

#include <string>
#include <vector>

#include "stealth/run/run.hpp"

namespace skulk::stealth {

/// Returns the metrics of `Stage::stealth` for a level whose run follows `plan`.
std::vector<Metric> measure(const Level& level, const Itinerary& plan, const VisionTable& vision);

/// Returns the same metrics as `measure`, all 0, for a level without security.
std::vector<Metric> metrics_without_observers();

/// Returns the player's cell at each tick of a run, beginning with the start at tick 0.
std::vector<Cell> trail_of(const Level& level, const std::string& steps);

/// Returns a hash of the observers and the run, in hexadecimal, by which a pinned seed is verified.
std::string fingerprint(const Level& level);

}  // namespace skulk::stealth
