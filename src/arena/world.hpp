#pragma once

#include <vector>

#include "arena/validity.hpp"
#include "base/lists.hpp"

namespace skulk::arena {

/// Where an enemy stands and looks.
struct Gaze {
    Position at;
    Position facing;  // of length 1
};

/// An arena, ready to be asked who sees what and where the player may go. The arena must outlive it, with routes.
class World {
public:
    explicit World(const Arena& arena);

    [[nodiscard]] const Arena& arena() const { return arena_; }
    [[nodiscard]] int enemies() const { return count(arena_.enemies); }
    [[nodiscard]] const std::vector<Segment>& walls() const { return walls_; }

    /// The second from which an enemy neither walks nor turns; infinite for one that never stops.
    [[nodiscard]] double still_from(int enemy) const { return caches_[enemy].still_from; }
    [[nodiscard]] double top_speed(int enemy) const { return caches_[enemy].top_speed; }
    [[nodiscard]] Gaze gaze(int enemy, double second) const;

    /// With no regard for obstacles. Where rounding decides, a place counts as inside.
    [[nodiscard]] bool is_in_cone(int enemy, const Gaze& gaze, Position at) const {
        const Position way = at - gaze.at;
        const double ahead = dot(way, gaze.facing);
        const double square = dot(way, way);
        return square <= caches_[enemy].range_squared && ahead * std::abs(ahead) >= caches_[enemy].cone_cosine * square;
    }

    [[nodiscard]] bool has_line_of_sight(Position from, Position to) const;
    [[nodiscard]] bool sees(int enemy, const Gaze& gaze, Position at) const {
        return is_in_cone(enemy, gaze, at) && has_line_of_sight(gaze.at, at);
    }

    /// Whether a straight walk keeps the player's clearance, less some slack, and never touches a wall.
    [[nodiscard]] bool is_clear(const Segment& walk, double slack) const;

private:
    struct EnemyCache {
        double range_squared;
        double cone_cosine;  // the cosine of half the fov, squared but with its sign
        double still_from = 0;
        double top_speed = 0;
        Gaze last;
    };

    const Arena& arena_;
    std::vector<Segment> walls_;
    std::vector<Segment> occluders_;
    std::vector<EnemyCache> caches_;
};

/// Whether a walk keeps so far from all sides, and touches none.
bool keeps_clear(const Segment& walk, const std::vector<Segment>& sides, double clearance);

}  // namespace skulk::arena
