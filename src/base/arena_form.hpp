#pragma once

// What all code that handles an arena relies on.

#include <optional>
#include <string>

#include "base/arena_geometry.hpp"

namespace skulk {

/// What is wrong with an arena's form, and where: at a key of the format and, in a list, an element of it.
struct FormFault {
    std::string key;
    int index = 0;
    std::string cause;
};

constexpr int most_enemies = 32;
constexpr int most_skills = 16;  // with those of pickups
constexpr double longest_time = 3600;
constexpr std::string_view takedown_skill = "takedown";

/// Checks limits, polygons and routes. An enemy needs a route or a patrol.
std::optional<FormFault> find_form_fault(const Arena& arena);

/// Throws on such a fault, and with `needs_routes` also for an enemy that has only a patrol.
void require_form(const Arena& arena, bool needs_routes = true);

}  // namespace skulk
