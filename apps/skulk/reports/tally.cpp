// Works out medians, means and histograms from the counts of each value, so no level has to be kept.

#include "reports/tally.hpp"

#include <spdlog/fmt/fmt.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "io/console.hpp"
#include "options/values.hpp"
#include "skulk/generate.hpp"

namespace skulk::cli {
namespace {

constexpr int histogram_width = 24;  // in characters

// Draws a histogram as one line of block characters. Heights are rounded up, so a bin with any level in it shows.
std::string histogram(const Counts& counts) {
    constexpr std::array<std::string_view, 9> bars = {" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    const Bins bins(counts, histogram_width);
    std::vector<long long> heights(bins.size);
    for (const auto& [value, levels] : counts) heights[bins.of(value)] += levels;
    const long long tallest = *std::max_element(heights.begin(), heights.end());
    std::string text;
    for (const long long height : heights) {
        for (int i = 0; i < std::min(3, histogram_width / bins.size); ++i)
            text += bars[(8 * height + tallest - 1) / tallest];
    }
    return text;
}

// Returns the value of the level with this rank, from 0, among the levels sorted by the metric.
double value_at_rank(const Counts& counts, long long rank) {
    for (const auto& [value, levels] : counts) {
        if (rank < levels) return value;
        rank -= levels;
    }
    return counts.rbegin()->first;
}

// Smaller means are shown with more decimals.
int decimals_for(double mean) {
    if (mean > 0 && mean < 0.01) return 5;
    return mean < 10 ? 3 : 1;
}

std::string summary_row(const std::string& name, const Counts& counts) {
    long long levels = 0;
    double sum = 0;
    for (const auto& [value, times] : counts) {
        levels += times;
        sum += value * static_cast<double>(times);
    }
    const double median = (value_at_rank(counts, (levels - 1) / 2) + value_at_rank(counts, levels / 2)) / 2;
    const double mean = sum / static_cast<double>(levels);
    return fmt::format("{:<18}{:>9.7g}{:>9.7g}{:>10.{}f}{:>9.7g}{}\n", printable(name), counts.begin()->first, median,
                       mean, decimals_for(mean), counts.rbegin()->first,
                       counts.size() > 1 ? "  " + histogram(counts) : "");
}

}  // namespace

std::optional<double> value_of(const std::vector<Metric>& metrics, const std::string& name) {
    const auto found =
        std::find_if(metrics.begin(), metrics.end(), [&](const Metric& metric) { return metric.name == name; });
    return found == metrics.end() ? std::nullopt : std::optional(found->value);
}

void Tally::add(const std::vector<Metric>& metrics) {
    ++levels;
    for (const auto& [name, value] : metrics) ++counts[name][value];
    if (const auto across = value_of(metrics, x), up = value_of(metrics, y); across && up) ++pairs[{*across, *up}];
}

Bins::Bins(const Counts& counts, int most_bins) : least(counts.begin()->first) {
    const double span = counts.rbegin()->first - least;
    const bool whole = std::all_of(counts.begin(), counts.end(),
                                   [](const auto& each) { return each.first == std::floor(each.first); });
    width = whole || span == 0 ? std::ceil((span + 1) / most_bins) : span / most_bins;
    size = std::min(most_bins, static_cast<int>(span / width) + 1);
}

int Bins::of(double value) const { return std::min(size - 1, static_cast<int>((value - least) / width)); }

std::string summary(const Tally& tally) {
    std::string text = counted(tally.levels, "level") + '\n';
    if (tally.levels == 0) return text;
    text += fmt::format("{:<18}{:>9}{:>9}{:>10}{:>9}  {}\n", "metric", "least", "median", "mean", "most",
                        "from least to most");
    // The metrics that skulk knows come first, in their own order, and then any others by name.
    std::map<std::string, Counts> others = tally.counts;
    for (const std::string& name : level_metrics()) {
        if (const auto found = others.extract(name)) text += summary_row(name, found.mapped());
    }
    for (const auto& [name, counts] : others) text += summary_row(name, counts);
    return text;
}

}  // namespace skulk::cli
