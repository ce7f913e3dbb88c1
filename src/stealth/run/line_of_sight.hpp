#pragma once

// Finds the cells of which any point may be in sight from any point of an observer's cell.

#include <span>

#include "level/bit_grid.hpp"

namespace skulk::stealth {

/// The largest radius for which a row of cells around the observer fits in a word.
constexpr int widest_radius = word_bits / 2 - 1;

/// Fills `rows`, which has one for each row from `radius` north of `from` to `radius` south of it. In each, bit 0
/// stands for the cell `radius` west of `from`. A clear bit proves that nothing in that cell can be seen from anywhere
/// in `from`; a set bit proves nothing.
void find_possible_sight(const BitGrid& opaque, Cell from, int radius, std::span<Word> rows);

}  // namespace skulk::stealth
