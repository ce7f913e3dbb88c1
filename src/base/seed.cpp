// Seeds that spell one number, such as "007" and "7", are the same seed. The public `canonical_seed` is defined here
// too.

#include "base/seed.hpp"

#include "base/fail.hpp"
#include "base/hash.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "skulk/generate.hpp"

namespace skulk {
namespace {

// The number that the whole of a seed spells, or nothing if it is a word or too large.
std::optional<std::uint64_t> as_number(std::string_view seed) {
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(seed.data(), seed.data() + seed.size(), number);
    return error == std::errc() && end == seed.data() + seed.size() ? std::optional(number) : std::nullopt;
}

}  // namespace

std::uint64_t seed_number(std::string_view seed) { return as_number(seed).value_or(Hash().text(seed).value()); }

std::string canonical_seed(std::string_view seed) {
    if (seed.empty()) fail_input("a seed cannot be empty");
    if (find_invalid_utf8(seed) != std::string_view::npos) fail_input("a word seed must be UTF-8");
    const auto number = as_number(seed);
    return number ? cat(*number) : std::string(seed);
}

}  // namespace skulk
