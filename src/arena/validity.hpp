#pragma once

// What all code that handles an arena relies on.

#include <optional>
#include <string>

#include "arena/format_keys.hpp"
#include "arena/geometry.hpp"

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

/// Calls `visit(name, extras, keys)` for each object of an arena that may hold fields of the user's.
template <class Visit>
void each_object(const Arena& arena, Visit visit) {
    visit("the arena", arena.extras, format_keys::arena);
    visit("the goal", arena.goal.extras, format_keys::goal);
    visit("the player", arena.player.extras, format_keys::player);
    visit("the alert", arena.alert.extras, format_keys::alert);
    for (const Obstacle& obstacle : arena.obstacles) visit("an obstacle", obstacle.extras, format_keys::obstacle);
    for (const Enemy& enemy : arena.enemies) {
        visit("an enemy", enemy.extras, format_keys::enemy);
        for (const Stop& stop : enemy.patrol) visit("a stop", stop.extras, format_keys::stop);
    }
    for (const Skill& skill : arena.skills) visit("a skill", skill.extras, format_keys::skill);
    for (const Pickup& pickup : arena.pickups) {
        visit("a pickup", pickup.extras, format_keys::pickup);
        visit("a skill", pickup.skill.extras, format_keys::skill);
    }
    if (!arena.run) return;
    visit("the run", arena.run->extras, format_keys::arena_run);
    for (const Takedown& action : arena.run->actions) visit("an action", action.extras, format_keys::action);
}

}  // namespace skulk
