// A character is a lead byte, whose high bits give its length, and up to three bytes of the form 10xxxxxx, each of
// which carries six bits of the code point.

#include "base/utf8.hpp"

#include <array>

#include "base/hash.hpp"

namespace skulk {

Character first_character(std::string_view text) {
    const unsigned lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return {lead, text.substr(0, 1), true};
    const Character invalid{.bytes = text.substr(0, 1)};
    const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC0 || lead >= 0xF8 || text.size() < length) return invalid;
    unsigned code = lead & (0x7FU >> length);
    for (const char next : text.substr(1, length - 1)) {
        const unsigned byte = static_cast<unsigned char>(next);
        if ((byte & 0xC0U) != 0x80) return invalid;
        code = code << 6U | (byte & 0x3FU);
    }
    // A code point must take its shortest form, and the surrogates belong to UTF-16 alone.
    constexpr std::array<unsigned, 5> least_of_length = {0, 0, 0x80, 0x800, 0x10000};
    if (code < least_of_length[length] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return invalid;
    return {code, text.substr(0, length), true};
}

std::string_view cut_between_characters(std::string_view text, std::size_t most_bytes) {
    std::size_t end = 0;
    while (end < text.size()) {
        const std::size_t next = end + first_character(text.substr(end)).bytes.size();
        if (next > most_bytes) break;
        end = next;
    }
    return text.substr(0, end);
}

std::size_t find_invalid_utf8(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        // Most text is ASCII, whose bytes have their high bit clear, so eight are passed at once.
        if (at + 8 <= text.size() && (word_at(&text[at]) & 0x8080808080808080ULL) == 0) {
            at += 8;
            continue;
        }
        const Character character = first_character(text.substr(at));
        if (!character.is_valid) return at;
        at += character.bytes.size();
    }
    return std::string_view::npos;
}

void append_utf8(std::string& out, unsigned code) {
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<unsigned, 4> lead = {0, 0xC0, 0xE0, 0xF0};
    out += static_cast<char>(lead[more] | code >> (6U * more));
    for (int i = more - 1; i >= 0; --i) out += static_cast<char>(0x80U | (code >> (6U * i) & 0x3FU));
}

std::string escape_of(unsigned code) {
    std::string escape = "\\u";
    for (int shift = code > 0xFFFF ? 20 : 12; shift >= 0; shift -= 4) escape += "0123456789abcdef"[code >> shift & 15U];
    return escape;
}

}  // namespace skulk
