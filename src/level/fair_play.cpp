// Reads and writes the two metrics that state a level's fair play.

#include "level/fair_play.hpp"

#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk {

std::optional<FairPlay> fair_play_of(const Level& level, std::optional<double> margin, std::optional<double> distance) {
    const auto is_within = [](double value, int most) { return value >= 0 && value <= most; };
    if (!is_within(margin.value_or(0), most_margin))
        fail_input(cat("the margin must be from 0 to ", most_margin, " ticks"));
    if (!is_within(distance.value_or(0), most_distance))
        fail_input(cat("the distance must be from 0 to ", most_distance, " cells"));
    // A designer may have metrics of their own with these names, so only a pair within the limits is taken for ours.
    const double stated_margin = level.metric("margin").value_or(-1);
    const double stated_distance = level.metric("distance").value_or(-1);
    const bool is_stated = is_within(stated_margin, most_margin) && is_within(stated_distance, most_distance);
    if (!is_stated && !margin && !distance) return std::nullopt;
    return FairPlay{to_fixed(margin.value_or(is_stated ? stated_margin : 0)),
                    to_fixed(distance.value_or(is_stated ? stated_distance : 0))};
}

std::vector<Metric> metrics_of(FairPlay fair) {
    return {{"margin", static_cast<double>(fair.margin) / fixed_one},
            {"distance", static_cast<double>(fair.distance) / fixed_one}};
}

}  // namespace skulk
