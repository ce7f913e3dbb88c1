#pragma once

// The plan of one floor of a level.

#include <set>

#include "formats/picture/fixtures.hpp"
#include "formats/picture/symbols.hpp"

namespace skulk::formats {

struct PlanStyle {
    /// Whether the plan has room labels, cones, routes, the run, hazards, spawns and lights.
    bool detailed = false;
    /// Whether it is an architect's plan, as for a level of version 2. Otherwise each cell is a coloured square.
    bool architectural = false;
};

/// Draws a floor, cut to the cells that are not outside, and adds the fixtures that it shows to `shown`.
Scene plan_of(const Level& level, const KeyMarks& keys, int floor, PlanStyle style, std::set<Fixture>& shown);

/// The most types of spawns, and of secret locks, that have a symbol of their own.
constexpr int most_types_marked = 8;

/// The first types of a level's spawns, each once.
std::vector<std::string> spawn_types(const Level& level);

/// The first types of a level's secret locks, each once, but for windows and locks with no type.
std::vector<std::string> secret_types(const Level& level);

}  // namespace skulk::formats
