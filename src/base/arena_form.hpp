#pragma once

// What all code that handles an arena relies on, and what it shares about enemies.

#include <optional>
#include <string>

#include "base/plane.hpp"

namespace skulk {

/// What is wrong with an arena's form, and where: at a key of the format and, in a list, an element of it.
struct FormFault {
    std::string key;
    int index = 0;
    std::string cause;
};

constexpr int most_enemies = 32;
constexpr int most_skills = 16;  // with those of pickups

/// Checks limits, polygons and routes. An enemy needs a route or a patrol.
std::optional<FormFault> find_form_fault(const Arena& arena);

/// Throws on such a fault, and with `needs_routes` also for an enemy that has only a patrol.
void require_form(const Arena& arena, bool needs_routes = true);

RoutePoint pose_at(const Enemy& enemy, double second);
Position place_at(const std::vector<RunPoint>& path, double second);

/// The sides of the bounds, and of the obstacles that block this.
std::vector<Segment> sides_blocking(const Arena& arena, bool Obstacle::*blocks);

/// Whether a place lies within the bounds and outside all obstacles that block this, at least so far from their sides.
bool is_free(const Arena& arena, bool Obstacle::*blocks, Position at, double clearance);

}  // namespace skulk
