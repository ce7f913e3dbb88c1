#pragma once

// The values of options, and words for messages.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace skulk::cli {

/// Removes any of `characters` from both ends of the text.
std::string_view trimmed(std::string_view text, std::string_view characters = " \t\r\n");

/// Changes ASCII letters only.
std::string lower_case(std::string text);

/// In lower case, with its dot.
std::string extension_of(const std::string& path);

/// "1 seed", "2 seeds".
std::string counted(long long number, std::string_view noun);

/// Splits a list at each of `separators`, and trims the parts. Empty parts are kept.
std::vector<std::string_view> split_list(std::string_view text, std::string_view separators = ",");

/// Decimal digits as a number, if they are that and fit.
std::optional<std::uint64_t> parse_whole(std::string_view text);

std::optional<double> parse_number(std::string_view text);

/// An option's value as a number within limits.
std::uint64_t whole_option(std::string_view option, const std::string& text, std::uint64_t least, std::uint64_t most);

double number_option(std::string_view option, const std::string& text, double least, double most);

}  // namespace skulk::cli
