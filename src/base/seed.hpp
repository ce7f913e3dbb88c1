#pragma once

#include <cstdint>
#include <string_view>

namespace skulk {

/// The number behind a seed: itself if it is one, and otherwise the hash of the word.
std::uint64_t seed_number(std::string_view seed);

}  // namespace skulk
