#pragma once

#include <cmath>
#include <cstdint>

namespace skulk {

/// The square root, rounded down. The estimate is put right in integers, so every platform agrees.
inline std::int64_t whole_root(std::int64_t square) {
    auto root = static_cast<std::int64_t>(std::sqrt(static_cast<double>(square)));
    while (root * root > square) --root;
    while ((root + 1) * (root + 1) <= square) ++root;
    return root;
}

}  // namespace skulk
