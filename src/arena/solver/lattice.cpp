// Measures each point's distance from the walls, and then spreads outward from the goal to find the open moves and the
// times. Those times are the heuristic of the search.

#include "arena/solver/lattice.hpp"

#include <bit>
#include <limits>

#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk::arena {
namespace {

constexpr double most_points = 4e6;
constexpr int border = 3;  // rows of points beyond the bounds, so that no move leaves the lattice
constexpr double infinite = std::numeric_limits<double>::infinity();

constexpr std::array<Point, 8> knight = {{{1, -2}, {2, -1}, {2, 1}, {1, 2}, {-1, 2}, {-2, 1}, {-2, -1}, {-1, -2}}};

}  // namespace

Lattice::Lattice(const World& world, double step) : world_(world), step_(step) {
    const Arena& arena = world.arena();
    const auto [low, high] = extent_of(arena.bounds);
    if (((high.x - low.x) / step + 2 * border) * ((high.y - low.y) / step + 2 * border) > most_points)
        fail_input(cat("at a resolution of ", step, " the arena has more than the limit of ", most_points, " points"));
    const Point first{static_cast<int>((arena.start.x - low.x) / step) + border,
                      static_cast<int>((arena.start.y - low.y) / step) + border};
    origin_ = arena.start - Position{first.x * step, first.y * step};
    width_ = static_cast<int>((high.x - origin_.x) / step) + border + 1;
    height_ = static_cast<int>((high.y - origin_.y) / step) + border + 1;
    start_ = first.y * width_ + first.x;
    for (int move = 0; move < moves; ++move) {
        const Point by = move < 8 ? around[move] : knight[move - 8];
        offsets_[move] = by.y * width_ + by.x;
        ways_[move] = {by.x * step, by.y * step};
        seconds_[move] = length_of(ways_[move]) / arena.player.speed;
    }
    measure_gaps();
    measure_from_goal();
}

Box Lattice::points_in(Segment extent, double margin) const {
    const auto index = [&](double from_origin, int size) {
        return static_cast<int>(std::clamp<double>(std::floor(from_origin / step_), border - 1, size - border));
    };
    return box_around(
        box_of({index(extent.from.x - margin - origin_.x, width_), index(extent.from.y - margin - origin_.y, height_)}),
        box_of({index(extent.to.x + margin - origin_.x, width_), index(extent.to.y + margin - origin_.y, height_)}));
}

// Each wall visits only the points from which a move could come too near it. Points inside an obstacle are not ruled
// out, since no move crosses a wall to reach them.
void Lattice::measure_gaps() {
    const double least = std::max(world_.arena().player.clearance - slack, 1e-6);
    const double reach = least + longest_move();
    gaps_.assign(points(), -1);
    each_in(points_in(extent_of(world_.arena().bounds), 0),
            [&](Point point) { gaps_[point.y * width_ + point.x] = infinite; });
    for (const Segment& wall : world_.walls()) {
        const Position along = wall.to - wall.from;
        const double band = reach * length_of(along);
        each_in(points_in(extent_of({wall.from, wall.to}), reach), [&](Point point) {
            if (std::abs(cross(along, at(point) - wall.from)) > band) return;
            const Position apart = nearest_on(wall, at(point)) - at(point);
            double& gap = gaps_[point.y * width_ + point.x];
            gap = dot(apart, apart) < least * least ? -1 : std::min(gap, dot(apart, apart));
        });
    }
}

unsigned Lattice::find_open_moves(int point) const {
    const double least = std::max(world_.arena().player.clearance - slack, 0.0);
    unsigned open = 0;
    for (int move = 0; move < moves; ++move) {
        const double gap = std::min(gaps_[point], gaps_[after(point, move)]);
        // No corner can reach a move whose ends are both this far from all walls.
        const bool is_safe = gap > least * least + dot(ways_[move], ways_[move]) / 4;
        if (is_safe || (gap >= 0 && world_.is_clear({at(point), at(point) + ways_[move]}, slack))) open |= 1U << move;
    }
    return open;
}

// Dijkstra's search, with rings of equal time in place of a heap. A ring is a little narrower than the shortest move,
// so no point can improve another of its own ring, and their order does not matter.
void Lattice::measure_from_goal() {
    const Arena& arena = world_.arena();
    to_goal_.assign(points(), infinite);
    open_.assign(points(), 0);
    std::vector<std::vector<int>> rings;
    const auto offer = [&](int point, double seconds) {
        if (seconds >= to_goal_[point]) return;
        to_goal_[point] = seconds;
        const auto ring = static_cast<std::size_t>(seconds / seconds_[0] * 1.001);
        if (ring >= rings.size()) rings.resize(ring + 1);
        rings[ring].push_back(point);
    };
    each_in(points_in({arena.goal.at, arena.goal.at}, arena.goal.radius + longest_move()), [&](Point each) {
        const int point = each.y * width_ + each.x;
        if (const auto end = last_step_into(point, arena.goal.at, arena.goal.radius))
            offer(point, distance(at(each), *end) / arena.player.speed);
    });
    for (std::size_t ring = 0; ring < rings.size(); ++ring) {
        const std::vector<int> settled = std::exchange(rings[ring], {});
        for (const int point : settled) {
            // A point is queued again each time that it improves, but is expanded once.
            if (open_[point] != 0) continue;
            open_[point] = static_cast<std::uint16_t>(find_open_moves(point));
            for (unsigned open = open_[point]; open != 0; open &= open - 1)
                offer(after(point, std::countr_zero(open)), to_goal_[point] + seconds_[std::countr_zero(open)]);
        }
    }
}

std::optional<Position> Lattice::last_step_into(int point, Position centre, double radius) const {
    const Position from = at(point);
    const double away = distance(from, centre);
    if (gaps_[point] < 0 || away > radius + longest_move()) return std::nullopt;
    const double within = std::max(0.0, radius - slack);
    if (away <= within) return from;
    const Position end = centre + (from - centre) * (within / away);
    return world_.is_clear({from, end}, slack) ? std::optional(end) : std::nullopt;
}

double step_for(const Arena& arena, int points) {
    const auto [low, high] = extent_of(arena.bounds);
    // Thin bounds that lie aslant fill little of their box. The lattice covers all of it, so a twentieth of it counts.
    const double area = std::max(std::abs(signed_area(arena.bounds)), (high.x - low.x) * (high.y - low.y) / 20);
    const double step = std::max({std::sqrt(area / points), (high.x - low.x + high.y - low.y) / points, 0.01});
    // The step is shown to users, so it is rounded to 0.05, or to 0.01 if it is small.
    const double unit = step < 0.2 ? 100 : 20;
    return std::floor(step * unit + 0.5) / unit;
}

}  // namespace skulk::arena
