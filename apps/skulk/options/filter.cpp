// Splits each condition at its comparison into a metric and a number, and checks both before any level is made.

#include "options/filter.hpp"

#include <algorithm>
#include <array>

#include "options/values.hpp"
#include "skulk/generate.hpp"

namespace skulk::cli {

void require_metric(const std::string& option, const std::string& name) {
    if (figure_of(Level{}, name)) return;
    std::string all;
    for (const std::string& known : level_metrics()) {
        if (known == name) return;
        all += (all.empty() ? "" : ", ") + known;
    }
    fail(option + ": unknown metric \"" + name + "\"; choose from " + all +
         ", or count by layout:NAME, tag:NAME or type:NAME");
}

Filter::Filter(const std::vector<std::string>& conditions, bool are_stored) {
    constexpr std::array<std::string_view, 7> comparisons = {"<", "<=", ">", ">=", "=", "==", "!="};
    for (const std::string& text : conditions) {
        const std::size_t first = std::min(text.find_first_of("<>=!"), text.size());
        const std::size_t last = std::min(text.find_first_not_of("<>=!", first), text.size());
        Condition condition{std::string(trimmed(std::string_view(text).substr(0, first))),
                            text.substr(first, last - first)};
        const std::optional<double> number = parse_number(trimmed(std::string_view(text).substr(last)));
        if (std::find(comparisons.begin(), comparisons.end(), condition.comparison) == comparisons.end() || !number) {
            fail("--where takes a metric, one of < <= > >= == != and a number, in quotes as in 'cycles>=6'; not \"" +
                 text + '"');
        }
        condition.value = *number;
        require_metric("--where", condition.metric);
        if (!are_stored && (condition.metric == "risk" || condition.metric.starts_with("rrt_")))
            fail("--where: only 'skulk solve --rrt' measures " + condition.metric +
                 "; filter its levels with 'skulk stats'");
        conditions_.push_back(condition);
    }
}

std::vector<std::string> Filter::figures() const {
    std::vector<std::string> names;
    names.reserve(conditions_.size());
    for (const Condition& condition : conditions_) names.push_back(condition.metric);
    return names;
}

bool Filter::keeps(const Level& level) const {
    return std::all_of(conditions_.begin(), conditions_.end(), [&](const Condition& condition) {
        const std::optional<double> value = figure_of(level, condition.metric);
        if (!value) return false;
        if (condition.comparison == "!=") return *value != condition.value;
        // Each other comparison is spelt with the outcomes that satisfy it, as "<=" is with '<' and '='.
        const char outcome = *value < condition.value ? '<' : *value > condition.value ? '>' : '=';
        return condition.comparison.find(outcome) != std::string::npos;
    });
}

}  // namespace skulk::cli
