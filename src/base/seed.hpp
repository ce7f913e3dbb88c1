#pragma once

// Turns a seed, which may be a number or a word, into the number that random streams start from.

#include <cstdint>
#include <string_view>

namespace skulk {

/// A seed's value if it is a decimal number that fits in 64 bits, and otherwise the hash of its text.
std::uint64_t seed_number(std::string_view seed);

}  // namespace skulk
