#pragma once

// What an observer sees, worked out in integers so that every platform agrees. Where rounding or a grazed corner
// decides, the cell counts as seen.

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/fixed_point.hpp"

namespace skulk {

/// Where an observer is and which way it looks, in thousandths of a cell and of a degree.
struct Pose {
    Vector at;
    Fixed facing = 0;
    friend bool operator==(const Pose&, const Pose&) = default;
};

/// An observer's route in fixed point, which gives its pose at any moment. The route must have a keyframe.
class Track {
public:
    explicit Track(const Observer& observer);

    /// The pose at a moment, in thousandths of a tick. The route repeats after its last keyframe, and before its first.
    [[nodiscard]] Pose at(Fixed moment) const;
    [[nodiscard]] Pose at_tick(long long tick) const { return at(tick * fixed_one); }

    /// The first moment after this one, which must not be negative, at which the route has a keyframe.
    [[nodiscard]] Fixed next_keyframe(Fixed moment) const;

    /// The number of ticks after which the poses at whole ticks repeat.
    [[nodiscard]] long long period() const;

private:
    std::vector<Fixed> moments_;
    std::vector<Pose> poses_;
};

/// Whether a place lies in a cell. One on the line between two cells lies in both.
constexpr bool stands_in(Vector at, Point cell) {
    const Vector to = centre_of(cell) - at;
    return std::max({to.x, -to.x, to.y, -to.y}) <= fixed_one / 2;
}

/// A field of view: all that lies within a range and an angle of a pose, with no regard for walls.
class Cone {
public:
    Cone(Pose pose, Fixed range, Fixed fov);

    /// Whether a cell's centre is in the cone, or the observer stands in that cell.
    [[nodiscard]] bool holds(Point cell) const { return holds_place(centre_of(cell)) || stands_in(origin_, cell); }

    /// Whether a place is in the cone.
    [[nodiscard]] bool holds_place(Vector place) const {
        const Vector to = place - origin_;
        const int edges = (cross(first_, to) >= 0 ? 1 : 0) + (cross(to, last_) >= 0 ? 1 : 0);
        return edges >= edges_needed_ && dot(to, to) <= range_ * range_;
    }

    /// The directions of the cone's two edges, as `direction_at` gives them.
    [[nodiscard]] std::array<Vector, 2> edges() const { return {first_, last_}; }

private:
    Vector origin_;
    Fixed range_;
    Fixed width_;   ///< The full angle.
    Vector first_;  ///< The direction of the edge at which the cone begins, going clockwise.
    Vector last_;   ///< The direction of its other edge.
    /// A cell must lie inside both edges of a cone under 180 degrees, one of a wider cone, and none of a full circle.
    int edges_needed_;
};

/// Whether `test(cell)` holds for a cell whose inside the line from `from` to `to` passes through. The cells at the
/// line's ends do not count.
template <class Test>
bool any_on_line(Vector from, Vector to, Test test) {
    const Vector line = to - from;
    // A steep line has its axes swapped, so that it meets at most three cells of any column.
    const bool steep = std::abs(line.y) > std::abs(line.x);
    const auto flipped = [&](auto each) { return steep ? decltype(each){each.y, each.x} : each; };
    const Vector origin = flipped(from);
    const Vector run = flipped(line);
    const Vector end = flipped(to);
    const int last_column = nearest_cell(end).x;
    if (run.x == 0) return false;
    // The line crosses a cell if the cross product with the cell's centre is smaller than this.
    const Fixed half_width = (std::abs(run.x) + std::abs(run.y)) * fixed_one / 2;
    const auto [low, high] = std::minmax({origin.y, origin.y + run.y});
    for (int x = nearest_cell(origin).x;; x += sign(run.x)) {
        const int middle = nearest_cell({0, origin.y + (x * fixed_one - origin.x) * run.y / run.x}).y;
        for (Point cell{x, middle - 1}; cell.y <= middle + 1; ++cell.y) {
            const bool crossed = std::abs(cross(run, centre_of(cell) - origin)) < half_width &&
                                 cell.y * fixed_one + fixed_one / 2 > low && cell.y * fixed_one - fixed_one / 2 < high;
            if (crossed && !stands_in(end, cell) && !stands_in(origin, cell) && test(flipped(cell))) return true;
        }
        if (x == last_column) return false;
    }
}

/// As `any_on_line`, for the line to a cell's centre.
template <class Test>
bool any_between(Vector from, Point to, Test test) {
    return any_on_line(from, centre_of(to), test);
}

/// The characters of `Floor::lit`.
constexpr char dark_mark = '0';
constexpr char lit_mark = '1';

/// Whether a cell is not lit. No cell beyond the level's edges is dark.
inline bool is_dark(const Level& level, Cell cell) {
    if (!level.contains(cell)) return false;
    const std::string& lit = level.floors[cell.floor].lit;
    return !lit.empty() && lit[static_cast<std::size_t>(cell.y) * level.width + cell.x] == dark_mark;
}

/// How far an observer sees a cell that is not lit, which is never farther than it sees one that is.
inline double range_in_dark(const Observer& observer) {
    return std::min(observer.range, observer.dark_range.value_or(observer.range));
}

/// Whether an observer in this pose would see a player on a cell. Only the light on that cell counts, and not that on
/// the way there. It does not ask whether the observer is disabled.
bool sees(const Level& level, const Observer& observer, Pose pose, Cell cell);

/// Whether an observer sees a cell at any whole tick.
bool ever_sees(const Level& level, const Observer& observer, Cell cell);

/// A box that holds every cell that an observer could see from its route, cut to the level.
Box reach_of(const Level& level, const Observer& observer);

}  // namespace skulk
