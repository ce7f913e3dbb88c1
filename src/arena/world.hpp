#pragma once

// The questions of sight and movement that the simulator and the solver both ask of an arena.

#include <vector>

#include "arena/validity.hpp"
#include "base/lists.hpp"

namespace skulk::arena {

/// Where an enemy stands and looks.
struct Gaze {
    Position at;
    Position facing;  // a direction of length 1
};

/// An arena, ready to be asked who sees what and where the player may go. The arena must outlive it, and its enemies
/// must have routes. An enemy is named by its index.
class World {
public:
    explicit World(const Arena& arena);

    [[nodiscard]] const Arena& arena() const { return arena_; }
    [[nodiscard]] int enemies() const { return count(arena_.enemies); }

    /// The sides that block the player.
    [[nodiscard]] const std::vector<Segment>& walls() const { return walls_; }

    /// The second from which an enemy neither walks nor turns; infinite for one that never stops.
    [[nodiscard]] double still_from(int enemy) const { return caches_[enemy].still_from; }

    /// The greatest speed on an enemy's route, in units a second.
    [[nodiscard]] double top_speed(int enemy) const { return caches_[enemy].top_speed; }
    [[nodiscard]] Gaze gaze(int enemy, double second) const;

    /// Whether a place is within an enemy's range and field of view, whatever lies between. A place on the cone's side
    /// counts as inside.
    [[nodiscard]] bool is_in_cone(int enemy, const Gaze& gaze, Position at) const {
        const Position way = at - gaze.at;
        const double ahead = dot(way, gaze.facing);
        const double square = dot(way, way);
        // This is `ahead / distance >= cosine`, with each side squared but keeping its sign, which saves a root.
        return square <= caches_[enemy].range_squared && ahead * std::abs(ahead) >= caches_[enemy].cone_cosine * square;
    }

    /// Whether the line between two places touches no side that blocks sight.
    [[nodiscard]] bool has_line_of_sight(Position from, Position to) const;

    /// Whether an enemy with this gaze sees a place.
    [[nodiscard]] bool sees(int enemy, const Gaze& gaze, Position at) const {
        return is_in_cone(enemy, gaze, at) && has_line_of_sight(gaze.at, at);
    }

    /// Whether a straight walk keeps the player's clearance, less `slack` units, and never touches a wall.
    [[nodiscard]] bool is_clear(const Segment& walk, double slack) const;

private:
    /// What is worked out once for each enemy.
    struct EnemyCache {
        double range_squared;
        double cone_cosine;  // the cosine of half the fov, squared but with its sign
        double still_from = 0;
        double top_speed = 0;
        Gaze last;  // at the end of its route
    };

    const Arena& arena_;
    std::vector<Segment> walls_;
    std::vector<Segment> occluders_;  // the sides that block sight
    std::vector<EnemyCache> caches_;
};

/// Whether a straight walk keeps `clearance` from all the sides. Even with a clearance of 0 it may touch none.
bool keeps_clear(const Segment& walk, const std::vector<Segment>& sides, double clearance);

}  // namespace skulk::arena
