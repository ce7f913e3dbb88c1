#pragma once

#include <string>
#include <vector>

#include "skulk/level.hpp"

namespace skulk::cli {

/// Users' text as one cell.
std::string csv_text(const std::string& text);
std::string csv_header();
std::string csv_row(const std::string& seed, const std::vector<Metric>& metrics);

}  // namespace skulk::cli
