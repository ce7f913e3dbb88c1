#pragma once

// Writes the metrics of levels as CSV, a row for each level.

#include <string>
#include <vector>

#include "skulk/level.hpp"

namespace skulk::cli {

/// Returns a user's text as one cell, which a spreadsheet shows as it stands.
std::string csv_cell(const std::string& text);

/// Returns the line that names the columns: the seed, and then these figures.
std::string csv_header(const std::vector<std::string>& columns);

/// Returns a level's line. A metric that the level lacks is an empty cell.
std::string csv_row(const std::string& seed, const std::vector<Metric>& metrics,
                    const std::vector<std::string>& columns);

}  // namespace skulk::cli
