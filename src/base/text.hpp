#pragma once

// Small helpers for messages. None depends on the locale.

#include <array>
#include <charconv>
#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "skulk/level.hpp"

namespace skulk {

inline void append(std::string& out, std::string_view text) { out += text; }
inline void append(std::string& out, char letter) { out += letter; }
void append(std::string& out, double number);
void append(std::string& out, Cell cell);

template <std::integral Whole>
void append(std::string& out, Whole number) {
    std::array<char, 24> digits;
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

template <class... Parts>
std::string cat(const Parts&... parts) {
    std::string out;
    (append(out, parts), ...);
    return out;
}

/// Of the ASCII letters only.
std::string lower_case(std::string_view text);

/// Without the spaces and tabs at its ends.
std::string_view trimmed(std::string_view text);

/// Names the character that a text begins with, for a message: `a tab`, or `unknown terrain "/"`.
std::string unknown_character(std::string_view text, std::string_view noun);

/// "1 room", "2 rooms".
std::string counted(long long number, std::string_view noun);

/// Users' text with its control characters spelled out, so that it cannot steer a terminal or break a line.
std::string printable(std::string_view text);

/// Users' text in quotes, printable and of bounded length.
std::string in_quotes(std::string_view text);

/// "a, b or c", with `last` before the final one.
std::string listed(const std::vector<std::string>& words, std::string_view last);

/// Whether a word is likely a slip for one of those known.
bool is_slip(std::string_view word, const std::vector<std::string>& known);

/// The end of a message about an unknown word: the nearest known one, or else what there is to choose from.
std::string suggestion(std::string_view word, const std::vector<std::string>& known);

template <class Words>
std::vector<std::string> strings(const Words& words) {
    return {std::begin(words), std::end(words)};
}

}  // namespace skulk
