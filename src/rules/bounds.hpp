#pragma once

// Holds an attempt's metrics against the bounds of "require", and tells which failed attempt came nearest.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rules/rule_set.hpp"

namespace skulk::rules {

/// Why an attempt was thrown away.
struct Miss {
    std::string cause;    // for the designer, if no attempt does better
    Place place;          // the line of the rule file that is to blame, if any
    int progress = 0;     // how many tests it passed first
    double distance = 0;  // how far its metric was from the bound that it missed

    bool is_final = false;  // whether every other attempt would fail in the same way

    /// Whether this attempt came nearer to a level than another.
    [[nodiscard]] bool is_nearer_than(const Miss& other) const {
        return progress != other.progress ? progress > other.progress : distance < other.distance;
    }
};

/// The progress of an attempt that failed within a stage, before its bounds were tested.
constexpr int progress_before(Stage stage) { return static_cast<int>(stage) * 1000; }

/// Tests the bounds on the metrics of one stage. Returns the first that is missed, or nothing if all hold.
std::optional<Miss> find_missed_bound(const std::vector<Bound>& bounds, const std::vector<Metric>& metrics,
                                      Stage stage);

/// Runs numbered attempts at one stage until one returns metrics within the bounds, and returns those. An attempt may
/// throw `Error`. After the last, this throws with the miss that came nearest.
std::vector<Metric> first_within_bounds(const std::vector<Bound>& bounds, Stage stage, int attempts,
                                        const std::function<std::vector<Metric>(int)>& attempt);

}  // namespace skulk::rules
