#pragma once

// Counts the values of each metric over many levels, and sums them up as a table.

#include <map>
#include <string>
#include <vector>

#include "skulk/level.hpp"

namespace skulk::cli {

/// Returns the value of the metric of that name, or nothing if there is none.
std::optional<double> value_of(const std::vector<Metric>& metrics, const std::string& name);

/// How many levels had each value. Metrics take few values, so this stays small for a batch of any length.
using Counts = std::map<double, long long>;

/// The counts for a batch: of each metric alone, and of the two metrics `x` and `y` together.
struct Tally {
    Tally(std::string x_metric, std::string y_metric) : x(std::move(x_metric)), y(std::move(y_metric)) {}

    /// Counts one more level.
    void add(const std::vector<Metric>& metrics);

    long long levels = 0;
    std::map<std::string, Counts> counts;  // by the metric's name
    std::string x;
    std::string y;
    std::map<std::pair<double, double>, long long> pairs;  // how many levels had each pair of values of `x` and `y`
};

/// Equal bins from `least` on. Whole values get bins of whole width, so that no bin holds more values than another.
struct Bins {
    /// Covers the counted values, of which there must be some, with up to `most_bins` bins.
    Bins(const Counts& counts, int most_bins);

    /// Returns the index of the bin that holds a value.
    [[nodiscard]] int of(double value) const;

    double least;
    double width;
    int size;  // the number of bins
};

/// Returns a table with the least, median, mean and most of each metric, and its histogram.
std::string summary(const Tally& tally);

}  // namespace skulk::cli
