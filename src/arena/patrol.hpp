#pragma once

// Turns an enemy's patrol, which is a list of stops, into a route, which is a list of timed poses.

#include <optional>
#include <string>
#include <vector>

#include "arena/validity.hpp"

namespace skulk::arena {

/// The looping route through an enemy's stops, by the shortest ways round what blocks enemies. It keeps the player's
/// clearance, or as much of it as its stops do. Returns nothing if a stop is blocked or cannot be reached. The enemy
/// must have a stop.
std::optional<std::vector<RoutePoint>> route_of(const Arena& arena, const Enemy& enemy);

/// Replaces an enemy's route by `route_of` its patrol. Returns false, and changes nothing, if there is no such route.
bool plan_route(const Arena& arena, Enemy& enemy);

/// The index of an enemy's first stop that is outside the bounds or in an obstacle that blocks enemies, or `none`.
int blocked_stop(const Arena& arena, const Enemy& enemy);

/// Plans the route of each enemy that has only a patrol, and throws `Error` if that fails. Appends a warning for each
/// enemy whose route is not the one that its patrol would give.
void plan_missing_routes(Arena& arena, std::vector<std::string>& warnings);

}  // namespace skulk::arena
