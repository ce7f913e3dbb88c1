#pragma once

// Parses the values of options, and has the few helpers for text that the command needs.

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

/// Returns a path's extension in lower case with its dot, or an empty text if it has none.
std::string extension_of(const std::string& path);

/// Joins a number and a noun, as in "1 seed" and "2 seeds".
std::string counted(long long number, std::string_view noun);

/// Splits a list at each of `separators`, and trims the parts. Empty parts are kept.
std::vector<std::string_view> split_list(std::string_view text, std::string_view separators = ",");

/// Reads decimal digits. Returns nothing if the text holds anything else, or if the number does not fit.
std::optional<std::uint64_t> parse_whole(std::string_view text);

/// Reads a number that may have a sign, a fraction and an exponent. Returns nothing if more text follows it.
std::optional<double> parse_number(std::string_view text);

/// Reads an option's value as a whole number from `least` to `most`. Throws otherwise, naming the option and its
/// limits.
std::uint64_t whole_option(std::string_view option, const std::string& text, std::uint64_t least, std::uint64_t most);

/// Reads an option's value as any number from `least` to `most`. Throws otherwise, naming the option and its limits.
double number_option(std::string_view option, const std::string& text, double least, double most);

}  // namespace skulk::cli
