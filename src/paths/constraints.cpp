// With masks, obstacles become space that no path may cross, so they may have any shape. Without masks they stay
// obstacles, which the sketch's patterns must match.

#include "paths/constraints.hpp"

namespace skulk::paths {
namespace {

// Returns the cells on which no path may lie: the obstacles and the rim, grown by the clearance.
std::vector<bool> barred_cells(const Constraints& constraints, const BitGrid& open, int clearance) {
    std::vector<bool> barred(constraints.colours.size(), true);
    // A cell is free if it is the middle of an open square. `clear_above` counts the open cells up each column, and
    // `clear_before` the columns in a row that are open for the square's whole height.
    std::vector<int> clear_above(open.width());
    for (int y = 0; y < open.height(); ++y) {
        for (int x = 0, clear_before = 0; x < open.width(); ++x) {
            clear_above[x] = open.test({x, y, 0}) ? clear_above[x] + 1 : 0;
            clear_before = clear_above[x] > 2 * clearance ? clear_before + 1 : 0;
            if (clear_before > 2 * clearance) barred[constraints.index_of({x - clearance, y - clearance})] = false;
        }
    }
    return barred;
}

// Keeps paths off the barred cells, and gives each clump of them that stands free a preference. No path can go round
// the clump that is joined to the edge, so that one is plain free space.
void mask(Constraints& constraints, const BitGrid& open, const Style& style, int clearance) {
    const std::vector<bool> barred = barred_cells(constraints, open, clearance);
    const int cells = count(barred);
    // Barred cells that meet at a corner leave no way between them either.
    Sets clumps(cells);
    for (int cell = constraints.width + 1; cell < cells; ++cell) {
        for (const int other :
             {cell - 1, cell - constraints.width - 1, cell - constraints.width, cell - constraints.width + 1}) {
            if (barred[cell] && barred[other]) clumps.join(cell, other);
        }
    }
    const int edge = clumps.root(constraints.width + 1);
    std::vector<int> preference_of(cells, none);
    for (int cell = 0; cell < cells; ++cell) {
        const int clump = clumps.root(cell);
        constraints.is_solved[cell] = !barred[cell];
        constraints.colours[cell] = !barred[cell] ? not_obstacle : clump == edge ? only(sketch::free) : not_path;
        if (constraints.colours[cell] != not_path) continue;
        if (preference_of[clump] == none) {
            preference_of[clump] = count(constraints.preferences);
            constraints.preferences.push_back({{}, only(style.beside_obstacles())});
        }
        constraints.preferences[preference_of[clump]].cells.push_back(cell);
    }
}

// Constrains a map without masks: every window that is not all obstacle must be one of the sketch's. The map's edge
// holds no path, and prefers free space.
void take_literally(Constraints& constraints, const BitGrid& open) {
    const Box map{0, 0, open.width(), open.height()};
    Constraints::Preference edge{{}, only(sketch::free)};
    each_in(map, [&](Point at) {
        const auto is_open = [&](Point by) { return open.test(on_floor(at + by, 0)); };
        const bool is_inner = inside(at, grown(map, -1));
        constraints.colours[constraints.index_of(at)] = !is_open({}) ? only(sketch::obstacle)
                                                        : is_inner   ? not_obstacle
                                                                     : not_path;
        constraints.is_solved[constraints.index_of(at)] = is_inner && (is_open({}) || any_of(around, is_open));
        if (is_open({}) && !is_inner) edge.cells.push_back(constraints.index_of(at));
    });
    constraints.preferences.push_back(std::move(edge));
}

}  // namespace

Constraints constraints_of(const BitGrid& open, const Style& style, int clearance) {
    Constraints constraints{open.width() + 2 * Constraints::rim, open.height() + 2 * Constraints::rim};
    constraints.colours.resize(static_cast<std::size_t>(constraints.width) * constraints.height);
    constraints.is_solved.resize(constraints.colours.size());
    if (style.has_masks()) {
        mask(constraints, open, style, clearance);
    } else {
        take_literally(constraints, open);
    }
    return constraints;
}

}  // namespace skulk::paths
