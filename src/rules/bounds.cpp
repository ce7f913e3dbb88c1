// An attempt ranks by how many tests it passed, and then by its distance from the first bound that it missed.

#include "rules/bounds.hpp"

#include "base/fail.hpp"

namespace skulk::rules {

std::optional<Miss> find_missed_bound(const std::vector<Bound>& bounds, const std::vector<Metric>& metrics,
                                      Stage stage) {
    for (int i = 0; i < count(bounds); ++i) {
        const auto& [name, own_stage, least, most, place, key] = bounds[i];
        for (const Metric& metric : metrics) {
            if (own_stage != stage || metric.name != name) continue;
            const double distance =
                std::max(least.value_or(metric.value) - metric.value, metric.value - most.value_or(metric.value));
            if (distance <= 0) continue;
            const std::string wanted = least == most   ? cat("exactly ", least.value_or(0))
                                       : least && most ? cat("from ", *least, " to ", *most)
                                       : least         ? cat("at least ", *least)
                                                       : cat("at most ", most.value_or(0));
            const std::string subject = key == name ? "" : cat(printable(name), " to be ");
            return Miss{cat('"', key, "\" wants ", subject, wanted, ", and the nearest reached was ", metric.value),
                        place, progress_before(stage) + 1 + i, distance};
        }
    }
    return std::nullopt;
}

std::vector<Metric> first_within_bounds(const std::vector<Bound>& bounds, Stage stage, int attempts,
                                        const std::function<std::vector<Metric>(int)>& attempt) {
    Miss nearest;
    for (int number = 0; number < attempts; ++number) {
        Miss miss;
        try {
            std::vector<Metric> metrics = attempt(number);
            const std::optional<Miss> missed = find_missed_bound(bounds, metrics, stage);
            if (!missed) return metrics;
            miss = *missed;
        } catch (const Error& error) {
            miss = {error.cause(), error.place(), progress_before(stage)};
        }
        if (number == 0 || miss.is_nearer_than(nearest)) nearest = miss;
    }
    fail_unmet(cat("no posting of observers in ", counted(attempts, "attempt"), ": ", nearest.cause), nearest.place);
}

}  // namespace skulk::rules
