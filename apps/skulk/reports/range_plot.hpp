#pragma once

// Plots the expressive range of a batch: how its levels spread over two metrics.

#include <string>

#include "reports/tally.hpp"

namespace skulk::cli {

/// Returns an SVG of how often each pair of values of the tally's two metrics turned up. Throws if no level has both.
std::string range_plot(const Tally& tally);

}  // namespace skulk::cli
