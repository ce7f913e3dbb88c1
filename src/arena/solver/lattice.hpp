#pragma once

// The graph that the solver searches: a square lattice over the arena, with each point's time to the goal.

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "arena/world.hpp"
#include "base/geometry.hpp"

namespace skulk::arena {

/// Points a step apart, one of them on the start, and the straight moves between them that keep the player's clearance.
/// Points are numbered row by row.
class Lattice {
public:
    /// The units of clearance that are forgiven. A start that was written exactly a clearance from a wall may be a
    /// little nearer once it is rounded.
    static constexpr double slack = 0.003;

    /// Moves 0 to 7 go to the eight points around, and the rest are a knight's moves. With those, no way is more than
    /// 3% longer than a straight line.
    static constexpr int moves = 16;

    /// `step` is in units, and the world must outlive the lattice. Throws `Error` if there would be too many points.
    Lattice(const World& world, double step);

    [[nodiscard]] double step() const { return step_; }
    [[nodiscard]] double longest_move() const { return step_ * 2.237; }  // a knight's, rounded up
    [[nodiscard]] int points() const { return width_ * height_; }
    [[nodiscard]] int start() const { return start_; }
    [[nodiscard]] Position at(int point) const { return at({point % width_, point / width_}); }

    /// The point at which a move ends, the move as a vector, and its time at the player's speed.
    [[nodiscard]] int after(int point, int move) const { return point + offsets_[move]; }
    [[nodiscard]] Position way_of(int move) const { return ways_[move]; }
    [[nodiscard]] double seconds_of(int move) const { return seconds_[move]; }

    /// A bit for each move that the player can make from a point. It is 0 at a point with no way to the goal.
    [[nodiscard]] unsigned open_moves(int point) const { return open_[point]; }

    /// The time from a point to the goal if there were no enemies, or infinity if there is no way.
    [[nodiscard]] double seconds_to_goal(int point) const { return to_goal_[point]; }

    /// The place within a disc that is nearest to a point, by which the player leaves the lattice for a goal or a
    /// pickup. Returns nothing if it is more than a move away, or a wall is in between.
    [[nodiscard]] std::optional<Position> last_step_into(int point, Position centre, double radius) const;

private:
    [[nodiscard]] Position at(Point point) const { return origin_ + Position{point.x * step_, point.y * step_}; }

    /// The columns and rows of the points within `margin` units of an upright box, kept off the lattice's border.
    [[nodiscard]] Box points_in(Segment extent, double margin) const;

    /// Fills `gaps_`.
    void measure_gaps();

    /// Works out a point's `open_moves` from the walls.
    [[nodiscard]] unsigned find_open_moves(int point) const;

    /// Fills `to_goal_` and `open_`.
    void measure_from_goal();

    const World& world_;
    double step_;
    Position origin_;  // the place of point 0
    int width_ = 0;
    int height_ = 0;
    int start_ = 0;
    std::array<int, moves> offsets_{};  // what each move adds to a point's number
    std::array<Position, moves> ways_{};
    std::array<double, moves> seconds_{};
    std::vector<double> gaps_;  // squared distance to a wall nearby, or infinity; -1 where too near to stand
    std::vector<std::uint16_t> open_;
    std::vector<double> to_goal_;
};

/// The step, in units, at which an arena's lattice has about so many points.
double step_for(const Arena& arena, int points);

}  // namespace skulk::arena
