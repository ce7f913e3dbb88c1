#pragma once

#include <string>
#include <vector>

#include "command.hpp"
#include "skulk/level.hpp"

namespace skulk::cli {

/// The conditions of --where, as in "cycles>=6". A level must meet them all.
class Filter {
public:
    /// Stored levels may have metrics that fresh ones never do.
    Filter(const std::vector<std::string>& conditions, bool are_stored);

    static Option option(std::vector<std::string>& conditions) {
        return {"--where", "TEST", "Keep the levels whose metrics match, as in 'cycles>=6'; may be repeated",
                &conditions};
    }

    [[nodiscard]] bool keeps(const Level& level) const;

private:
    struct Condition {
        std::string metric;
        std::string comparison;
        double value = 0;
    };

    std::vector<Condition> conditions_;
};

/// Throws unless it names a metric.
void require_metric(const std::string& option, const std::string& name);

}  // namespace skulk::cli
