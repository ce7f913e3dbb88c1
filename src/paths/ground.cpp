#include "paths/ground.hpp"

namespace skulk::paths {
namespace {

// The obstacles and the rim, grown by the clearance.
std::vector<bool> barred_cells(const Ground& ground, const BitGrid& open, int clearance) {
    std::vector<bool> barred(ground.colours.size(), true);
    std::vector<int> clear_above(open.width());
    for (int y = 0; y < open.height(); ++y) {
        for (int x = 0, clear_before = 0; x < open.width(); ++x) {
            clear_above[x] = open.test({x, y, 0}) ? clear_above[x] + 1 : 0;
            clear_before = clear_above[x] > 2 * clearance ? clear_before + 1 : 0;
            if (clear_before > 2 * clearance) barred[ground.index_of({x - clearance, y - clearance})] = false;
        }
    }
    return barred;
}

// No path can go round what is joined to the edge, so there is no stretch space beside it.
void mask(Ground& ground, const BitGrid& open, const Style& style, int clearance) {
    const std::vector<bool> barred = barred_cells(ground, open, clearance);
    const int cells = count(barred);
    // Barred cells that meet at a corner leave no way between them either.
    Sets clumps(cells);
    for (int cell = ground.width + 1; cell < cells; ++cell) {
        for (const int other : {cell - 1, cell - ground.width - 1, cell - ground.width, cell - ground.width + 1}) {
            if (barred[cell] && barred[other]) clumps.join(cell, other);
        }
    }
    const int edge = clumps.root(ground.width + 1);
    std::vector<int> wish_of(cells, none);
    for (int cell = 0; cell < cells; ++cell) {
        const int clump = clumps.root(cell);
        ground.is_solved[cell] = !barred[cell];
        ground.colours[cell] = !barred[cell] ? not_obstacle : clump == edge ? only(sketch::free) : not_path;
        if (ground.colours[cell] != not_path) continue;
        if (wish_of[clump] == none) {
            wish_of[clump] = count(ground.wishes);
            ground.wishes.push_back({{}, only(style.beside_obstacles())});
        }
        ground.wishes[wish_of[clump]].cells.push_back(cell);
    }
}

// Without masks, every window that is not all obstacle must be one of the sketch's.
void take_literally(Ground& ground, const BitGrid& open) {
    const Box map{0, 0, open.width(), open.height()};
    Ground::Wish edge{{}, only(sketch::free)};
    each_in(map, [&](Point at) {
        const auto is_open = [&](Point by) { return open.test(on_floor(at + by, 0)); };
        const bool is_inner = inside(at, grown(map, -1));
        ground.colours[ground.index_of(at)] = !is_open({}) ? only(sketch::obstacle)
                                              : is_inner   ? not_obstacle
                                                           : not_path;
        ground.is_solved[ground.index_of(at)] = is_inner && (is_open({}) || any_of(around, is_open));
        if (is_open({}) && !is_inner) edge.cells.push_back(ground.index_of(at));
    });
    ground.wishes.push_back(std::move(edge));
}

}  // namespace

Ground ground_of(const BitGrid& open, const Style& style, int clearance) {
    Ground ground{open.width() + 2 * Ground::rim, open.height() + 2 * Ground::rim};
    ground.colours.resize(static_cast<std::size_t>(ground.width) * ground.height);
    ground.is_solved.resize(ground.colours.size());
    style.has_masks() ? mask(ground, open, style, clearance) : take_literally(ground, open);
    return ground;
}

}  // namespace skulk::paths
