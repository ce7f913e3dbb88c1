#pragma once

#include <string>

#include "reports/tally.hpp"

namespace skulk::cli {

/// An SVG of how often each pair of values turned up.
std::string range_plot(const Tally& tally);

}  // namespace skulk::cli
