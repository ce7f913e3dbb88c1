#pragma once

#include <optional>

#include "base/json.hpp"

namespace skulk::rules {

struct Senses {
    int range = 0;  // cells
    int fov = 0;    // degrees
};

struct Security {
    Senses guard;
    Senses camera;
};

/// Empty for `"security": false`.
std::optional<Security> read_security(const Json& document);

}  // namespace skulk::rules
