#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arena/validity.hpp"

namespace skulk::arena {

/// The looping route through an enemy's stops, by the shortest ways round what blocks enemies. It keeps the player's
/// clearance, or as much of it as its stops do. Nothing if a stop is in an obstacle, or cannot be reached.
std::optional<std::vector<RoutePoint>> route_of(const Arena& arena, const Enemy& enemy);

/// Gives an enemy that route, if there is one.
bool plan_route(const Arena& arena, Enemy& enemy);

/// The first stop outside the bounds or in an obstacle, or `none`.
int blocked_stop(const Arena& arena, const Enemy& enemy);

/// Plans the route of each enemy that has only a patrol, and throws if one has no route. Appends a warning for each
/// enemy whose route is not the one that its patrol would give.
void plan_missing_routes(Arena& arena, std::vector<std::string>& warnings);

}  // namespace skulk::arena
