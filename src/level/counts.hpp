#pragma once

// The figures of a level that need no metric, since they are read off its contents: its size, and counts by name.

#include <optional>
#include <string_view>

#include "skulk/level.hpp"

namespace skulk {

/// What a count such as "tag:shop" counts by, and the name that follows the colon.
struct CountName {
    enum class By { layout, tag, type };
    By by = By::layout;
    std::string_view name;
};

/// Splits the name of a count, or returns nothing for any other.
std::optional<CountName> count_named(std::string_view name);

/// Returns "width", "height" or a count, or nothing for any other name.
std::optional<double> counted_figure(const Level& level, std::string_view name);

}  // namespace skulk
