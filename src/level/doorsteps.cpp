// One search from the start meets every lock from its nearer side.

#include "level/doorsteps.hpp"

#include <map>

#include "base/lists.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"

namespace skulk {
namespace {

bool is_crossed_toward(Side side, const Level& level, const std::vector<Cell>& row) {
    return all_of(row, [&](Cell cell) {
        const auto is_open = [&](Side toward) {
            return terrain::walkable(level.at(beside(cell, toward))) && !holds(row, beside(cell, toward));
        };
        return is_open(side) && is_open(opposite(side)) && !is_open(turned(side, 1)) && !is_open(turned(side, 3));
    });
}

}  // namespace

bool fills_doorway(const Level& level, const std::vector<Cell>& row) {
    return is_crossed_toward(north, level, row) || is_crossed_toward(west, level, row);
}

std::vector<Cell> doorsteps_of_locks(const Level& level) {
    std::vector<Cell> steps;
    std::map<Cell, int> lock_at;
    for (const Lock& lock : level.locks) {
        const Cell step = beside(lock.cells[0], is_crossed_toward(west, level, lock.cells) ? west : north);
        for (const Cell cell : lock.cells) lock_at[cell] = count(steps);
        steps.push_back(level.contains(step) ? step : lock.cells[0]);
    }
    if (steps.empty() || !level.contains(level.start)) return steps;
    std::vector<bool> is_met(steps.size());
    Flood(level).spread(level.start, [&](Cell cell, Cell previous, int) {
        const auto found = lock_at.find(cell);
        if (found != lock_at.end() && !is_met[found->second]) {
            const Cell step = level.locks[found->second].cells[0] + (point_of(previous) - point_of(cell));
            if (level.contains(step)) steps[found->second] = step;
            is_met[found->second] = true;
        }
        return Flood::Answer::enter;
    });
    return steps;
}

}  // namespace skulk
