#pragma once

#include <string>
#include <vector>

#include "stealth/run/run.hpp"

namespace skulk::stealth {

/// The metrics of a level with a run.
std::vector<Metric> measure(const Level& level, const Itinerary& plan, const VisionTable& vision);
std::vector<Metric> metrics_without_observers();

/// The cell at each tick of a run, from tick 0.
std::vector<Cell> trail_of(const Level& level, const std::string& steps);

std::string fingerprint(const Level& level);

}  // namespace skulk::stealth
