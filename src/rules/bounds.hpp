#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rules/rule_set.hpp"

namespace skulk::rules {

/// Why an attempt was thrown away.
struct Miss {
    std::string cause;
    Place place;
    int progress = 0;     // how many tests it passed first
    double distance = 0;  // from the bound that it failed

    bool is_final = false;  // no other attempt can do better

    /// Whether this attempt came nearer to a level than another.
    [[nodiscard]] bool is_nearer_than(const Miss& other) const {
        return progress != other.progress ? progress > other.progress : distance < other.distance;
    }
};

/// The progress of an attempt that failed within a stage, before its bounds were tested.
constexpr int progress_before(Stage stage) { return static_cast<int>(stage) * 1000; }

/// The first bound of `require` on a metric of this stage that the metrics miss.
std::optional<Miss> find_missed_bound(const std::vector<Bound>& bounds, const std::vector<Metric>& metrics,
                                      Stage stage);

/// Runs numbered attempts at one stage until one returns metrics within the bounds, and returns those. An attempt may
/// throw `Error`. After the last, this throws with the miss that came nearest.
std::vector<Metric> first_within_bounds(const std::vector<Bound>& bounds, Stage stage, int attempts,
                                        const std::function<std::vector<Metric>(int)>& attempt);

}  // namespace skulk::rules
