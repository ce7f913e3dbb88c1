#pragma once

// The metrics and the fingerprint of the stealth stage. docs/stealth.md defines each metric.

#include <optional>
#include <string>
#include <vector>

#include "stealth/run/run.hpp"

namespace skulk::stealth {

/// Returns the metrics of `Stage::stealth` for a level's run, set against the shortest walk of `plan`. `vision` is of
/// whole ticks. For a fair level they speak of all the plan's routes, and are followed by the margin and the distance.
std::vector<Metric> measure(const Level& level, const Itinerary& plan, const VisionTable& vision,
                            std::optional<FairPlay> fair = {});

/// Returns the same metrics as `measure`, all 0, for a level without security.
std::vector<Metric> metrics_without_observers();

/// Returns the player's cell at each tick of a run, beginning with the start at tick 0.
std::vector<Cell> trail_of(const Level& level, const std::string& steps);

/// Returns for each observer the tick of a run at which its switch is first worked, or else one past the run's last.
std::vector<int> switched_off_at(const Level& level, const std::string& steps);

/// Returns a hash of the observers and the run, in hexadecimal, by which a pinned seed is verified.
std::string fingerprint(const Level& level);

}  // namespace skulk::stealth
