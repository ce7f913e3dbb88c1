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

/// Each `append` adds a value to a text. A double takes the fewest digits that read back alike, and a cell is written
/// as [x,y,floor].
inline void append(std::string& out, std::string_view text) { out += text; }
inline void append(std::string& out, char letter) { out += letter; }
void append(std::string& out, double number);
void append(std::string& out, Cell cell);

template <std::integral Whole>
void append(std::string& out, Whole number) {
    std::array<char, 24> digits;
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

/// Joins texts, characters, numbers and cells into one text.
template <class... Parts>
std::string cat(const Parts&... parts) {
    std::string out;
    (append(out, parts), ...);
    return out;
}

/// A text with its ASCII letters in lower case, and all else unchanged.
std::string lower_case(std::string_view text);

/// A text without the spaces and tabs at its ends.
std::string_view trimmed(std::string_view text);

/// Names the character that a text begins with, for a message: `a tab`, or `unknown terrain "/"`.
std::string unknown_character(std::string_view text, std::string_view noun);

/// A number with its noun, as in "1 room" and "2 rooms".
std::string counted(long long number, std::string_view noun);

/// Users' text with its control characters spelled out, so that it cannot steer a terminal or break a line.
std::string printable(std::string_view text);

/// Users' text in quotes, printable and of bounded length.
std::string in_quotes(std::string_view text);

/// Words as a printable list such as "a, b or c", in which `last` is the "or".
std::string listed(const std::vector<std::string>& words, std::string_view last);

/// Whether a word is probably a misspelling of a known one: within about one edit for every three letters, ignoring
/// case.
bool is_slip(std::string_view word, const std::vector<std::string>& known);

/// The end of a message about an unknown word, from its semicolon on. It names the known word that was probably meant,
/// or else lists them all. It is empty if there are none or too many to list.
std::string suggestion(std::string_view word, const std::vector<std::string>& known);

/// Copies a list of words of any type into strings.
template <class Words>
std::vector<std::string> strings(const Words& words) {
    return {std::begin(words), std::end(words)};
}

}  // namespace skulk
