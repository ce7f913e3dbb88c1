// Quotes cells as spreadsheets expect, and keeps them from reading a seed as a formula, a date or a rounded number.

#include "reports/csv.hpp"

#include <spdlog/fmt/fmt.h>

#include "reports/tally.hpp"

namespace skulk::cli {

// A spreadsheet runs a cell that starts like a formula, and rounds or redates one that starts like a number.
// An apostrophe makes it text.
std::string csv_cell(const std::string& text) {
    // A spreadsheet keeps 15 digits of a number.
    const bool plain_number = text.size() <= 15 && text.find_first_not_of("0123456789") == std::string::npos;
    const bool word = !text.empty() && std::isalpha(static_cast<unsigned char>(text[0])) != 0;
    // The bytes EF BC begin the full-width signs, such as ＝, which can start a formula too.
    const bool beyond_ascii =
        !text.empty() && static_cast<unsigned char>(text[0]) >= 0x80 && !text.starts_with("\xEF\xBC");
    std::string cell = plain_number || word || beyond_ascii ? "" : "'";
    for (const char c : text) cell += c == '"' ? "\"\"" : std::string(1, c);
    return cell.find_first_of(",;\"\t\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string csv_header(const std::vector<std::string>& columns) {
    std::string line = "seed";
    for (const std::string& name : columns) line += ',' + csv_cell(name);
    return line + '\n';
}

std::string csv_row(const std::string& seed, const std::vector<Metric>& metrics,
                    const std::vector<std::string>& columns) {
    std::string line = csv_cell(seed);
    for (const std::string& name : columns) {
        const std::optional<double> value = value_of(metrics, name);
        line += value ? fmt::format(",{}", *value) : ",";
    }
    return line + '\n';
}

}  // namespace skulk::cli
