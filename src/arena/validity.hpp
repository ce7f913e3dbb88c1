#pragma once

// The form of an arena: the limits and shapes that all code which handles one relies on. Whether its run is sound is
// for the simulator to say.

#include <optional>
#include <string>

#include "arena/format_keys.hpp"
#include "arena/geometry.hpp"

namespace skulk {

/// What is wrong with an arena's form, and where, so that a reader can name the line.
struct FormFault {
    std::string key;    // at the top level of the format
    int index = 0;      // of the element in that key's list, or `none`
    std::string cause;  // the whole message, which begins with the key
};

constexpr int most_enemies = 32;                         // the solver has a bit for each in a 32-bit mask
constexpr int most_skills = 16;                          // the arena's own and its pickups together
constexpr double longest_time = 3600;                    // seconds, of a run, a wait or a skill
constexpr std::string_view takedown_skill = "takedown";  // the only type of skill that has an effect

/// The first number out of its limits, polygon that is not simple, or enemy without a proper route or a patrol.
std::optional<FormFault> find_form_fault(const Arena& arena);

/// Throws `Error` on a fault of form, an extra whose key is taken, or a metric that is not finite. With `needs_routes`,
/// it also throws if an enemy has only a patrol.
void require_form(const Arena& arena, bool needs_routes = true);

/// Calls `visit(name, extras, keys)` for each object of an arena that may hold fields of the user's. `name` is for
/// messages, and `keys` is the function of `format_keys` for that object.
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
