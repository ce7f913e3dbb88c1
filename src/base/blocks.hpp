#pragma once

// Merges cells into rectangles, which keeps pictures and meshes small. This is greedy meshing: each rectangle grows
// east as far as it can, and then south.

#include <vector>

#include "base/geometry.hpp"

namespace skulk {

/// Rectangles that do not overlap and together cover just those cells of a box for which `test(point)` holds.
template <class Test>
std::vector<Box> blocks_of(const Box& box, Test test) {
    std::vector<Box> blocks;
    std::vector<int> covered_to(box.width, box.y);  // For each column, the first row below its last rectangle.
    const auto is_uncovered = [&](int x, int y) { return covered_to[x - box.x] <= y && test(Point{x, y}); };
    for (int y = box.y; y < box.y + box.height; ++y) {
        for (int x = box.x; x < box.x + box.width; ++x) {
            if (!is_uncovered(x, y)) continue;
            Box block{x, y, 1, 1};
            while (x + block.width < box.x + box.width && is_uncovered(x + block.width, y)) ++block.width;
            const auto row_fits = [&](int row) {
                for (int column = x; column < x + block.width; ++column) {
                    if (!test(Point{column, row})) return false;
                }
                return true;
            };
            while (y + block.height < box.y + box.height && row_fits(y + block.height)) ++block.height;
            std::fill_n(covered_to.begin() + (x - box.x), block.width, y + block.height);
            blocks.push_back(block);
        }
    }
    return blocks;
}

}  // namespace skulk
