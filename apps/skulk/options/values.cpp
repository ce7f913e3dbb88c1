// Numbers are read as decimal and from the whole text, so that "010" is ten and "5x" is an error.

#include "options/values.hpp"

#include <spdlog/fmt/fmt.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <sstream>

#include "command.hpp"

namespace skulk::cli {

std::string_view trimmed(std::string_view text, std::string_view characters) {
    text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
    return text.substr(0, text.find_last_not_of(characters) + 1);
}

std::string lower_case(std::string text) {
    for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return text;
}

std::string extension_of(const std::string& path) {
    return lower_case(std::filesystem::path(path).extension().string());
}

std::string counted(long long number, std::string_view noun) {
    return fmt::format("{} {}{}", number, noun, number == 1 ? "" : "s");
}

std::vector<std::string_view> split_list(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (std::size_t first = 0; first <= text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, first), text.size());
        parts.push_back(trimmed(text.substr(first, end - first)));
        first = end + 1;
    }
    return parts;
}

std::optional<std::uint64_t> parse_whole(std::string_view text) {
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::optional<double> parse_number(std::string_view text) {
    std::istringstream in{std::string(text)};
    double number = 0;
    return in >> number && in.eof() ? std::optional(number) : std::nullopt;
}

std::uint64_t whole_option(std::string_view option, const std::string& text, std::uint64_t least, std::uint64_t most) {
    const auto number = parse_whole(text);
    if (!number || *number < least || *number > most) {
        fail(std::string(option) + " takes a whole number from " + std::to_string(least) + " to " +
             std::to_string(most) + ", not \"" + text + '"');
    }
    return *number;
}

double number_option(std::string_view option, const std::string& text, double least, double most) {
    const std::optional<double> number = parse_number(text);
    if (!number || *number < least || *number > most)
        fail(fmt::format("{} takes a number from {} to {}, not \"{}\"", option, least, most, text));
    return *number;
}

}  // namespace skulk::cli
