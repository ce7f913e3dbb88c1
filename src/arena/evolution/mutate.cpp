// Mutates by trial: it makes a random change to a copy, and tries again if that breaks a constraint. Every seed depends
// on the order of the random draws here.

#include "arena/evolution/mutate.hpp"

#include "arena/evolution/constraints.hpp"
#include "base/fail.hpp"

namespace skulk::arena {
namespace {

// How often a mutation is tried, and how often a place for a part of a random arena. Only the latter must succeed.
constexpr int tries = 30;
constexpr int tries_to_add = 500;

Position centre_of(const Polygon& rectangle) { return (rectangle[0] + rectangle[2]) * 0.5; }

// Each public method makes one change to a copy of the arena. If it returns false, the copy must be thrown away.
class Mutator {
public:
    Mutator(Arena arena, const Plan& plan, const EvolutionSettings& rules, Random& random)
        : arena_(std::move(arena)),
          plan_(plan),
          rules_(rules),
          random_(random),
          fixed_obstacles_(count(rules.arena.obstacles)),
          fixed_enemies_(count(rules.arena.enemies)) {}

    // Of ten choices, two add an obstacle, one removes one, one changes what it blocks, one reshapes it, and five move
    // it.
    bool change_obstacles() {
        const int own = count(arena_.obstacles) - fixed_obstacles_;
        const int choice = random_.below(10);
        if (choice < 2) return own < rules_.obstacles.count.most && add_obstacle();
        if (own == 0) return false;
        const auto obstacle = arena_.obstacles.begin() + fixed_obstacles_ + random_.below(own);
        if (choice == 2) {
            arena_.obstacles.erase(obstacle);
            return own > rules_.obstacles.count.least;
        }
        if (choice == 3) choose_what_it_blocks(*obstacle);
        if (choice == 4) obstacle->polygon = rectangle_at(centre_of(obstacle->polygon));
        if (choice > 4) move_obstacle(*obstacle);
        return encloses(arena_.bounds, centre_of(obstacle->polygon));
    }

    bool add_obstacle() {
        const Position centre = aims() ? place_near_run(rules_.mutation.shift) : any_place();
        arena_.obstacles.push_back({rectangle_at(centre)});
        choose_what_it_blocks(arena_.obstacles.back());
        return encloses(arena_.bounds, centre);
    }

    // Of twelve choices, four add an enemy, one removes one, one adds a stop, one removes a stop, one turns a stop, and
    // four move and turn it. With no room for another enemy, the first three replace one and the fourth removes one.
    bool change_enemies() {
        const int own = count(arena_.enemies) - fixed_enemies_;
        const int choice = random_.below(12);
        if (choice < 4 && own < rules_.enemies.count.most) return add_enemy();
        if (own == 0) return false;
        const auto enemy = arena_.enemies.begin() + fixed_enemies_ + random_.below(own);
        if (choice < 5) {
            arena_.enemies.erase(enemy);
            return choice < 3 ? add_enemy() : own > rules_.enemies.count.least;
        }
        std::vector<Stop>& stops = enemy->patrol;
        const auto stop = stops.begin() + random_.below(count(stops));
        if (choice == 5) return add_stop(*enemy);
        if (choice == 6) {
            stops.erase(stop);
            return !stops.empty();
        }
        if (choice != 7) stop->at = rounded(stop->at + any_shift(rules_.mutation.shift));
        stop->facing =
            aims() ? facing_the_run(stop->at) : whole_degrees(stop->facing.value_or(0) + within(rules_.mutation.turn));
        return true;
    }

    // One new enemy in four gets a second stop, if the rules allow it.
    bool add_enemy() {
        const bool is_aimed = aims();
        const Position at = rounded(is_aimed ? place_near_run(rules_.enemies.prototype.range / 2) : any_place());
        Enemy& enemy = arena_.enemies.emplace_back(rules_.enemies.prototype);
        enemy.patrol = {{at, is_aimed ? facing_the_run(at) : random_.below(360)}};
        if (random_.below(4) == 0) add_stop(enemy);
        return true;
    }

    // Moves one side in or out. Along each axis, its corners must stay within `bounds_shift` of where they began.
    bool change_bounds() {
        Polygon& bounds = arena_.bounds;
        const int first = random_.below(count(bounds));
        const int second = (first + 1) % count(bounds);
        const Position along = bounds[second] - bounds[first];
        if (along == Position{}) return false;
        const Position shift = Position{along.y, -along.x} * (within(rules_.mutation.bounds_shift) / length_of(along));
        for (const int corner : {first, second}) {
            bounds[corner] = rounded(bounds[corner] + shift);
            const Position moved = bounds[corner] - rules_.arena.bounds[corner];
            if (std::max(std::abs(moved.x), std::abs(moved.y)) > rules_.mutation.bounds_shift) return false;
        }
        return is_simple(bounds);
    }

    Arena take() && { return std::move(arena_); }

private:
    // A random number from 0 up to 1, and one from `-most` up to `most`.
    double share() { return random_.below(1'000'000) / 1e6; }
    double within(double most) { return (2 * share() - 1) * most; }
    // Draws whether a change is aimed at the best run.
    bool aims() { return count(plan_) > 1 && random_.chance(rules_.mutation.aim); }
    // An angle as a whole number from 0 to 359.
    static double whole_degrees(double degrees) { return std::floor(degrees - 360 * std::floor(degrees / 360)); }

    Position any_shift(double most) {
        const double x = within(most);
        return {x, within(most)};
    }

    // A random place in the box round the bounds.
    Position any_place() {
        const auto [low, high] = extent_of(arena_.bounds);
        const double x = low.x + (high.x - low.x) * share();
        return {x, low.y + (high.y - low.y) * share()};
    }

    // A random place along the best run, shifted by up to `most` along each axis. Longer legs are likelier.
    Position place_near_run(double most) {
        std::vector<int> lengths;
        for (int i = 1; i < count(plan_); ++i)
            lengths.push_back(1 + static_cast<int>(100 * distance(plan_[i - 1].at, plan_[i].at)));
        const int leg = random_.weighted(lengths);
        const Position on_run = plan_[leg].at + (plan_[leg + 1].at - plan_[leg].at) * share();
        return on_run + any_shift(most);
    }

    // The direction to the nearer of two random places on the best run.
    double facing_the_run(Position from) {
        Position target = place_near_run(0);
        if (const Position other = place_near_run(0); distance(other, from) < distance(target, from)) target = other;
        return whole_degrees(degrees_of(target - from));
    }

    // A rectangle of random area, width and angle.
    Polygon rectangle_at(Position centre) {
        const auto& obstacles = rules_.obstacles;
        const double area = obstacles.least_area + (obstacles.most_area - obstacles.least_area) * share();
        const double width = obstacles.thinnest + (std::sqrt(area) - obstacles.thinnest) * share();
        const Position axis = heading(random_.below(180));
        const Position along = axis * (area / width / 2);
        const Position across = Position{-axis.y, axis.x} * (width / 2);
        return {rounded(centre - along - across), rounded(centre + along - across), rounded(centre + along + across),
                rounded(centre - along + across)};
    }

    void choose_what_it_blocks(Obstacle& obstacle) {
        do {
            obstacle.blocks_player = random_.chance(rules_.obstacles.blocks[0]);
            obstacle.blocks_enemy = random_.chance(rules_.obstacles.blocks[1]);
            obstacle.blocks_sight = random_.chance(rules_.obstacles.blocks[2]);
        } while (!obstacle.blocks_player && !obstacle.blocks_enemy && !obstacle.blocks_sight);
    }

    // Shifts an obstacle, and half the time also turns it about its centre.
    void move_obstacle(Obstacle& obstacle) {
        const Position centre = centre_of(obstacle.polygon);
        const Position moved = centre + any_shift(rules_.mutation.shift);
        const Position turn = heading(random_.coin() ? within(rules_.mutation.turn) : 0);
        for (Position& corner : obstacle.polygon) {
            const Position out = corner - centre;
            corner = rounded(moved + turn * out.x + Position{-turn.y, turn.x} * out.y);
        }
    }

    // Adds a stop, unless the rules allow no more stops or patrols. Half the time it is at the same place as the last,
    // which makes a sentry who looks about.
    bool add_stop(Enemy& enemy) {
        const auto walks = [](const Enemy& each) { return count(each.patrol) > 1; };
        const int patrols = count_if(std::span(arena_.enemies).subspan(fixed_enemies_), walks);
        if (count(enemy.patrol) == rules_.enemies.stops || (!walks(enemy) && patrols == rules_.enemies.patrols))
            return false;
        const Position at = rounded(enemy.patrol.back().at + any_shift(random_.coin() ? 0 : 3 * rules_.mutation.shift));
        enemy.patrol.push_back({at, aims() ? facing_the_run(at) : random_.below(360)});
        for (Stop& stop : enemy.patrol) {
            // A wait is from a quarter to all of `enemies.wait`, rounded down to tenths of a second.
            if (stop.wait == 0) stop.wait = std::floor(rules_.enemies.wait * (1 + 3 * share()) * 2.5) / 10;
        }
        enemy.back_and_forth = count(enemy.patrol) > 2 && random_.coin();
        return true;
    }

    Arena arena_;
    const Plan& plan_;
    const EvolutionSettings& rules_;
    Random& random_;
    // So many obstacles and enemies at the front of the lists are the designer's, and are never changed.
    int fixed_obstacles_;
    int fixed_enemies_;
};

using Change = bool (Mutator::*)();

// The first outcome of a change that meets the constraints, or nothing after `most_tries`.
std::optional<Arena> changed(const Arena& arena, Change change, int most_tries, const Plan& plan,
                             const EvolutionSettings& rules, Random& random) {
    for (int i = 0; i < most_tries; ++i) {
        Mutator mutator(arena, plan, rules, random);
        if (!(mutator.*change)()) continue;
        if (std::optional<Arena> valid = apply_constraints(std::move(mutator).take(), rules)) return valid;
    }
    return std::nullopt;
}

}  // namespace

std::optional<Arena> mutated(const Arena& arena, const Plan& plan, const EvolutionSettings& rules, Random& random) {
    constexpr std::array<Change, 3> changes = {&Mutator::change_obstacles, &Mutator::change_enemies,
                                               &Mutator::change_bounds};
    return changed(arena, changes[random.weighted(rules.mutation.weights)], tries, plan, rules, random);
}

Arena random_arena(const EvolutionSettings& rules, Random& random) {
    const int enemies = random.in(rules.enemies.count);
    return random_arena(enemies, random.in(rules.obstacles.count), rules, random);
}

Arena random_arena(int enemies, int obstacles, const EvolutionSettings& rules, Random& random) {
    Arena arena = rules.arena;
    for (int i = 0; i < enemies + obstacles; ++i) {
        std::optional<Arena> more =
            changed(arena, i < enemies ? &Mutator::add_enemy : &Mutator::add_obstacle, tries_to_add, {}, rules, random);
        if (!more) {
            fail_unmet(
                i < enemies
                    ? R"(the bounds have no place for an enemy; lower "enemies.from_start" or the player's clearance)"
                    : R"(the bounds have no place for an obstacle; lower "obstacles.area" or "obstacles.count")");
        }
        arena = std::move(*more);
    }
    return arena;
}

}  // namespace skulk::arena
