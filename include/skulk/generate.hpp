#pragma once

// Making levels from rules and seeds.

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "skulk/error.hpp"
#include "skulk/level.hpp"
#include "skulk/rules.hpp"

namespace skulk {

struct GenerateOptions {
    /// Called with a sentence for each step of the generation. It has no effect on the level.
    std::function<void(std::string_view)> explain;

    /// Adds the field "trace" to the level's extras: the mission after each rewrite, up to 400 rooms.
    bool trace = false;

    /// Called with a sentence for each thing that the rules ask for, without binding it, and the level lacks.
    std::function<void(std::string_view)> note;
};

/// Makes the level of a seed. Decimal digits up to 2^64-1 are that number; any other text is a word seed.
/// Throws `Error` of the kind `unmet` if the rules cannot be met.
Level generate(const Rules& rules, std::string_view seed, const GenerateOptions& options = {});

/// Makes a level that shows how the rules furnish and light their room types: each of `types` in its smallest, middle
/// and largest size, or without any, each furnished type once, but for halls, gardens and the like. Throws `Error` for
/// a type that the rules lack.
Level sample_rooms(const Rules& rules, std::string_view seed, const std::vector<std::string>& types = {});

/// A seed as levels record it: a number loses its leading zeros. Throws `Error` if it is empty or not UTF-8.
std::string canonical_seed(std::string_view seed);

/// The names of all metrics that skulk measures of a level, in the order in which levels list them.
std::vector<std::string> level_metrics();

/// A level's metric of that name, or else its "width", its "height" or a count: "layout:NAME" and "tag:NAME" count
/// rooms, and "type:NAME" rooms, locks, items, spawns and props. It is nothing for any other name.
std::optional<double> figure_of(const Level& level, std::string_view name);

/// Throws `Error` if such a count names a layout, a tag or a type that no level of these rules can have.
void require_figure(const Rules& rules, std::string_view name);

/// The library's version, as in "1.2.3".
std::string_view version() noexcept;

}  // namespace skulk
