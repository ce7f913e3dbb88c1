// Joins each path cell to its neighbours, and follows every join once. Directions are indices of `around`, so adding 4
// modulo 8 reverses one.

#include "paths/trace.hpp"

#include <bit>
#include <optional>

#include "base/grid.hpp"
#include "base/lists.hpp"

namespace skulk::paths {
namespace {

class Tracer {
public:
    explicit Tracer(const BitGrid& cells) : joins_({0, 0, cells.width(), cells.height()}), left_(joins_) {
        joins_.each([&](Point at) {
            if (!cells.test(on_floor(at, 0))) return;
            joins_[at] = joins_around([&](int way) { return cells.test(on_floor(at + around[way], 0)); });
            left_[at] = joins_[at];
            cells_.push_back(at);
        });
    }

    std::vector<Walk> trace() && {
        std::vector<Walk> walks;
        // Open lines are followed first, each from an end. The joins that are left then belong to loops.
        for (const bool from_ends : {true, false}) {
            for (const Point at : cells_) {
                for (int way = 0; way < 8; ++way) {
                    if ((left_[at] >> way & 1U) != 0 && (!from_ends || way_on(at, (way + 4) % 8) == none))
                        walks.push_back(follow(at, way));
                }
            }
        }
        return walks;
    }

private:
    // Returns the direction in which a line leaves a cell that it entered with this heading, or `none` if it ends.
    int way_on(Point at, int heading) {
        const unsigned others = joins_[at] & ~(1U << (heading + 4) % 8);
        if (std::has_single_bit(others)) return std::countr_zero(others);
        return (others >> heading & 1U) != 0 ? heading : none;
    }

    // Follows a line from a cell until it ends or meets a used join, and uses up each join from both its sides.
    Walk follow(Point at, int way) {
        Walk walk{{at}};
        for (; way != none && (left_[at] >> way & 1U) != 0; way = way_on(at, way)) {
            left_[at] ^= 1U << way;
            at = at + around[way];
            left_[at] ^= 1U << (way + 4) % 8;
            walk.cells.push_back(at);
        }
        walk.is_tour = at == walk.cells[0];
        return walk;
    }

    Area joins_;  // for each cell, a bit for each direction in which it is joined
    Area left_;   // the joins not yet followed
    std::vector<Point> cells_;
};

// Returns the walk with a detour of one cell at each diagonal step that grazes an obstacle, or nothing if a step passes
// between two obstacles. A tour repeats its first cell in `walk`, but not in the result.
std::optional<Walk> round_corners(const Walk& walk, const BitGrid& open) {
    std::vector<std::pair<Point, bool>> cells{{walk.cells[0], false}};  // and whether it is a detour
    for (int i = 1; i < count(walk.cells); ++i) {
        const std::array<Point, 2> sides = {
            {{walk.cells[i].x, walk.cells[i - 1].y}, {walk.cells[i - 1].x, walk.cells[i].y}}};
        const int free_sides = count_if(sides, [&](Point side) { return open.test(on_floor(side, 0)); });
        if (free_sides == 0) return std::nullopt;
        if (free_sides == 1) cells.emplace_back(sides[open.test(on_floor(sides[0], 0)) ? 0 : 1], true);
        cells.emplace_back(walk.cells[i], false);
    }
    if (walk.is_tour) cells.pop_back();

    // Beside a detour, the tip of a sharp turn would become a spike, so it is removed.
    for (int i = walk.is_tour ? 0 : 1; i < count(cells) - (walk.is_tour ? 0 : 1) && count(cells) > 4; ++i) {
        const auto& before = cells[(i + count(cells) - 1) % count(cells)];
        const auto& after = cells[(i + 1) % count(cells)];
        if (!cells[i].second && (before.second || after.second) && manhattan(before.first, after.first) == 1) {
            cells.erase(cells.begin() + i);
            --i;
        }
    }
    Walk result{{}, walk.is_tour};
    for (const auto& cell : cells) result.cells.push_back(cell.first);
    return result;
}

}  // namespace

std::vector<Walk> trace(const BitGrid& cells, const BitGrid& open) {
    std::vector<Walk> walks;
    for (const Walk& walk : Tracer(cells).trace()) {
        if (std::optional<Walk> rounded = round_corners(walk, open)) walks.push_back(std::move(*rounded));
    }
    return walks;
}

bool goes_round_obstacle(const Walk& walk, const BitGrid& open) {
    if (!walk.is_tour) return false;
    // Each step between two rows crosses the upper one. The inside lies between pairs of crossings.
    std::vector<Cell> crossings;
    for (int i = 0; i < count(walk.cells); ++i) {
        const Point a = walk.cells[i];
        const Point b = walk.cells[(i + 1) % count(walk.cells)];
        if (a.y != b.y) crossings.push_back(on_floor(a.y < b.y ? a : b, 0));
    }
    std::sort(crossings.begin(), crossings.end());
    for (int i = 0; i + 1 < count(crossings); i += 2) {
        for (Cell cell = crossings[i]; cell.x < crossings[i + 1].x; ++cell.x) {
            if (!open.test(cell)) return true;
        }
    }
    return false;
}

}  // namespace skulk::paths
