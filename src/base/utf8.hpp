#pragma once

// UTF-8, character by character. This is the library's only decoder and encoder of it.

#include <string>
#include <string_view>

namespace skulk {

/// One character of a text. A byte that begins no well-formed character counts as an invalid one, one byte long.
struct Character {
    unsigned code = 0xFFFD;  ///< The code point; the replacement character if it is invalid.
    std::string_view bytes;  ///< Its one to four bytes in the text.
    bool is_valid = false;
};

/// Decodes the character that a text begins with. The text must not be empty.
Character first_character(std::string_view text);

/// Calls `visit(character)` for each character of a text, in order.
template <class Visit>
void each_character(std::string_view text, Visit visit) {
    while (!text.empty()) {
        const Character character = first_character(text);
        visit(character);
        text.remove_prefix(character.bytes.size());
    }
}

/// The longest start of a text that has at most `most_bytes` and cuts no character in two.
std::string_view cut_between_characters(std::string_view text, std::size_t most_bytes);

/// The offset of the first byte that is not valid UTF-8, or `npos`.
std::size_t find_invalid_utf8(std::string_view text);

/// Appends the bytes of a code point.
void append_utf8(std::string& out, unsigned code);

/// A code point spelled in ASCII, as in "\u00e9". One beyond U+FFFF has six digits.
std::string escape_of(unsigned code);

}  // namespace skulk
