#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "arena/world.hpp"
#include "base/geometry.hpp"

namespace skulk::arena {

/// Points a step apart, one of them on the start, and the straight moves between them that keep the player's clearance.
class Lattice {
public:
    /// A start that was written exactly a clearance from a wall may be a little nearer once it is rounded.
    static constexpr double slack = 0.003;

    /// To the eight points around and the eight a knight's move away, so no way is more than 3% too long.
    static constexpr int moves = 16;

    /// Throws if there would be too many points.
    Lattice(const World& world, double step);

    [[nodiscard]] double step() const { return step_; }
    [[nodiscard]] double longest_move() const { return step_ * 2.237; }
    [[nodiscard]] int points() const { return width_ * height_; }
    [[nodiscard]] int start() const { return start_; }
    [[nodiscard]] Position at(int point) const { return at({point % width_, point / width_}); }

    [[nodiscard]] int after(int point, int move) const { return point + offsets_[move]; }
    [[nodiscard]] Position way_of(int move) const { return ways_[move]; }
    [[nodiscard]] double seconds_of(int move) const { return seconds_[move]; }

    /// A bit for each move that is open from a point that has a way to the goal.
    [[nodiscard]] unsigned open_moves(int point) const { return open_[point]; }

    /// By the shortest way, as if there were no enemies; infinite if there is none.
    [[nodiscard]] double seconds_to_goal(int point) const { return to_goal_[point]; }

    /// The nearest place within a disc, if it is no more than a move away and nothing is in between.
    [[nodiscard]] std::optional<Position> last_step_into(int point, Position centre, double radius) const;

private:
    [[nodiscard]] Position at(Point point) const { return origin_ + Position{point.x * step_, point.y * step_}; }

    /// The points whose places may lie in a box.
    [[nodiscard]] Box points_in(Segment extent, double margin) const;
    void measure_gaps();
    [[nodiscard]] unsigned find_open_moves(int point) const;
    void measure_from_goal();

    const World& world_;
    double step_;
    Position origin_;
    int width_ = 0;
    int height_ = 0;
    int start_ = 0;
    std::array<int, moves> offsets_{};
    std::array<Position, moves> ways_{};
    std::array<double, moves> seconds_{};
    std::vector<double> gaps_;  // to the nearest wall, squared; negative where the player cannot stand
    std::vector<std::uint16_t> open_;
    std::vector<double> to_goal_;
};

/// The step at which an arena has about so many points.
double step_for(const Arena& arena, int points);

}  // namespace skulk::arena
