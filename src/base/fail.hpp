#pragma once

#include <optional>
#include <stdexcept>
#include <string>

#include "skulk/error.hpp"

namespace skulk {

[[noreturn]] void fail_input(const std::string& cause, Place place = {});
[[noreturn]] void fail_unmet(const std::string& cause, Place place = {});

/// Guards against our own bugs. It stays on in release builds, since a wrong level is worse than none.
inline void ensure(bool holds, const char* invariant) {
    if (!holds) throw std::logic_error(invariant);
}

/// What is wrong, if anything.
using Fault = std::optional<std::string>;

}  // namespace skulk
