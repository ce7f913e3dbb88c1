#pragma once

// Reads the values of options.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace skulk::cli {

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string text);

/// The parts of a list, without the spaces around them.
std::vector<std::string_view> split_at_commas(std::string_view text);

/// Decimal digits as a number, if they are that and fit.
std::optional<std::uint64_t> parse_whole(std::string_view text);

/// An option's value as a number within limits.
std::uint64_t whole_option(std::string_view option, const std::string& text, std::uint64_t least, std::uint64_t most);

double number_option(std::string_view option, const std::string& text, double least, double most);

}  // namespace skulk::cli
