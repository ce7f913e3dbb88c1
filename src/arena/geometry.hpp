#pragma once

// Where things are in an arena.

#include "base/fail.hpp"
#include "base/plane.hpp"

namespace skulk {

RoutePoint pose_at(const Enemy& enemy, double second);
Position place_at(const std::vector<RunPoint>& path, double second);

/// The sides of the bounds, and of the obstacles that block this.
std::vector<Segment> sides_blocking(const Arena& arena, bool Obstacle::*blocks);

/// Whether a place lies within the bounds and outside all obstacles that block this, at least so far from their sides.
bool is_free(const Arena& arena, bool Obstacle::*blocks, Position at, double clearance);

/// What is wrong with the start, if it is not so free for the player. `slack` is forgiven of the clearance.
Fault find_bad_start(const Arena& arena, Position start, double slack);

}  // namespace skulk
