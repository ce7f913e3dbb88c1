#pragma once

// UTF-8, character by character.

#include <string>
#include <string_view>

namespace skulk {

/// Appends the bytes of a code point.
void append_utf8(std::string& out, unsigned code);

/// The offset of the first byte that is not valid UTF-8, or `npos`.
std::size_t find_invalid_utf8(std::string_view text);

}  // namespace skulk
