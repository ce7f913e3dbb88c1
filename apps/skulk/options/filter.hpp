#pragma once

// The --where option, which keeps levels by their metrics.

#include <string>
#include <vector>

#include "command.hpp"
#include "skulk/level.hpp"

namespace skulk::cli {

/// The conditions of --where, as in "cycles>=6". A level must meet them all.
class Filter {
public:
    /// Throws on a malformed condition or an unknown metric. The metrics that only `solve --rrt` measures are allowed
    /// only if the levels `are_stored`, since new levels never have them.
    Filter(const std::vector<std::string>& conditions, bool are_stored);

    /// Describes the option for a command's list.
    static Option option(std::vector<std::string>& conditions) {
        return {"--where", "TEST", "Keep the levels whose metrics match, as in 'cycles>=6'; may be repeated",
                &conditions};
    }

    /// Whether a level meets every condition. It fails a condition on a metric that it lacks.
    [[nodiscard]] bool keeps(const Level& level) const;

    /// The metric or the count that each condition tests.
    [[nodiscard]] std::vector<std::string> figures() const;

private:
    struct Condition {
        std::string metric;
        std::string comparison;
        double value = 0;
    };

    std::vector<Condition> conditions_;
};

/// Throws, with a list of the metrics, unless `name` is one of them. `option` is for the message.
void require_metric(const std::string& option, const std::string& name);

}  // namespace skulk::cli
