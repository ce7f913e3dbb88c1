#pragma once

// Where things are in an arena: enemies and the player at a given time, and the ground that obstacles leave free.
// A parameter `blocks` chooses the obstacles that count, as in `&Obstacle::blocks_sight`.

#include "base/fail.hpp"
#include "base/plane.hpp"

namespace skulk {

/// Where an enemy stands and faces at a time. Past its end, a route repeats or holds its last pose. It must not be
/// empty.
RoutePoint pose_at(const Enemy& enemy, double second);

/// Where the player is at a time. Past its end, a path holds its last point. It must not be empty.
Position place_at(const std::vector<RunPoint>& path, double second);

/// The sides of the chosen obstacles, followed by those of the bounds.
std::vector<Segment> sides_blocking(const Arena& arena, bool Obstacle::*blocks);

/// Whether a place lies within the bounds, outside the chosen obstacles, and at least `clearance` from all their sides.
bool is_free(const Arena& arena, bool Obstacle::*blocks, Position at, double clearance);

/// A message if the player cannot stand at `start`. The player's clearance is reduced by `slack` units for the test.
Fault find_bad_start(const Arena& arena, Position start, double slack);

}  // namespace skulk
