#pragma once

#include <map>
#include <string>
#include <vector>

#include "skulk/level.hpp"

namespace skulk::cli {

std::optional<double> value_of(const std::vector<Metric>& metrics, const std::string& name);

/// How many levels had each value. Metrics take few values, so this stays small for a batch of any length.
using Counts = std::map<double, long long>;

struct Tally {
    Tally(std::string x_metric, std::string y_metric) : x(std::move(x_metric)), y(std::move(y_metric)) {}
    void add(const std::vector<Metric>& metrics);

    long long levels = 0;
    std::map<std::string, Counts> counts;
    std::string x;
    std::string y;
    std::map<std::pair<double, double>, long long> pairs;
};

/// Equal bins from `least` on. Whole values get bins of whole width, so that no bin holds more values than another.
struct Bins {
    Bins(const Counts& counts, int most_bins);
    [[nodiscard]] int of(double value) const;

    double least;
    double width;
    int size;
};

/// A table with a histogram for each metric.
std::string summary(const Tally& tally);

}  // namespace skulk::cli
