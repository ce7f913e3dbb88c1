#pragma once

// Takes words and numbers off the front of a line.

#include <charconv>
#include <optional>
#include <string_view>

#include "skulk/level.hpp"

namespace skulk::formats {

/// Each method moves on only if the line goes on with what it looks for.
struct Scanner {
    std::string_view rest;

    bool take(std::string_view word) {
        if (!rest.starts_with(word)) return false;
        rest.remove_prefix(word.size());
        return true;
    }

    std::optional<int> number() {
        int value = 0;
        const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
        if (error != std::errc() || value < -1'000'000 || value > 1'000'000) return std::nullopt;
        rest.remove_prefix(end - rest.data());
        return value;
    }

    /// Takes a cell that is written as [x,y,floor].
    std::optional<Cell> cell() {
        Scanner ahead = *this;
        const std::optional<int> x = ahead.take("[") ? ahead.number() : std::nullopt;
        const std::optional<int> y = ahead.take(",") ? ahead.number() : std::nullopt;
        const std::optional<int> floor = ahead.take(",") ? ahead.number() : std::nullopt;
        if (!x || !y || !floor || !ahead.take("]")) return std::nullopt;
        *this = ahead;
        return Cell{*x, *y, *floor};
    }
};

}  // namespace skulk::formats
