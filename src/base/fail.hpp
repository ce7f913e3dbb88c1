#pragma once

// The ways in which the library reports that something is wrong.

#include <optional>
#include <stdexcept>
#include <string>

#include "skulk/error.hpp"

namespace skulk {

/// Throws `Error` of the kind `bad_input`, for input that is malformed or beyond a limit.
[[noreturn]] void fail_input(const std::string& cause, Place place = {});

/// Throws `Error` of the kind `unmet`, for valid input that asks for something which could not be made.
[[noreturn]] void fail_unmet(const std::string& cause, Place place = {});

/// Throws `std::logic_error` if one of our own invariants is broken. It stays on in release builds, since a wrong level
/// is worse than none.
inline void ensure(bool holds, const char* invariant) {
    if (!holds) throw std::logic_error(invariant);
}

/// The result of a check: a message that says what is wrong, or nothing if all is well.
using Fault = std::optional<std::string>;

}  // namespace skulk
