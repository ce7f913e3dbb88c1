// Compares a changed arena with the one that the rules start from, so that what its designer already blocked is not
// held against a mutation.

#include "arena/evolution/constraints.hpp"

#include "arena/patrol.hpp"
#include "arena/world.hpp"

namespace skulk::arena {
namespace {

// A designer's own enemy keeps its route, so nothing may block that route unless something did in the first arena.
bool keeps_its_route_clear(const Enemy& enemy, const Arena& changed, const Arena& first) {
    const auto is_clear_in = [&](const Arena& arena) {
        const std::vector<Segment> sides = sides_blocking(arena, &Obstacle::blocks_enemy);
        for (int i = 1; i < count(enemy.route); ++i) {
            if (!keeps_clear({enemy.route[i - 1].at, enemy.route[i].at}, sides, 0)) return false;
        }
        return is_free(arena, &Obstacle::blocks_enemy, enemy.route[0].at, 0);
    };
    return is_clear_in(changed) || !is_clear_in(first);
}

}  // namespace

std::optional<Arena> apply_constraints(Arena arena, const EvolutionSettings& rules) {
    const double clearance = arena.player.clearance;
    const auto stays_free = [&](Position at, double gap) {
        return is_free(arena, &Obstacle::blocks_player, at, gap) ||
               !is_free(rules.arena, &Obstacle::blocks_player, at, gap);
    };
    if (!stays_free(arena.start, clearance) || !stays_free(arena.goal.at, clearance) ||
        !all_of(arena.pickups, [&](const Pickup& pickup) { return stays_free(pickup.at, clearance); }))
        return std::nullopt;
    // A stop needs room, and may not lie in an obstacle that both hides the enemy and keeps the player out.
    const auto is_good = [&](const Stop& stop) {
        const auto walls_it_in = [&](const Obstacle& each) {
            return each.blocks_player && each.blocks_sight && encloses(each.polygon, stop.at);
        };
        return is_free(arena, &Obstacle::blocks_enemy, stop.at, clearance) && !any_of(arena.obstacles, walls_it_in) &&
               distance(stop.at, arena.start) >= rules.enemies.from_start;
    };
    for (int i = 0; i < count(arena.enemies); ++i) {
        Enemy& enemy = arena.enemies[i];
        if (i < count(rules.arena.enemies)) {
            if (!keeps_its_route_clear(enemy, arena, rules.arena)) return std::nullopt;
        } else {
            if (!all_of(enemy.patrol, is_good)) return std::nullopt;
            if (!plan_route(arena, enemy)) return std::nullopt;
        }
    }
    if (find_form_fault(arena)) return std::nullopt;
    return arena;
}

}  // namespace skulk::arena
