#pragma once

#include <vector>

#include "base/geometry.hpp"

namespace skulk::formats {

/// Covers the cells of a box that pass a test with few rectangles, which do not overlap.
template <class Test>
std::vector<Box> blocks_of(const Box& box, Test test) {
    std::vector<Box> blocks;
    std::vector<int> covered_to(box.width, box.y);  // for each column
    const auto is_left = [&](int x, int y) { return covered_to[x - box.x] <= y && test(Point{x, y}); };
    for (int y = box.y; y < box.y + box.height; ++y) {
        for (int x = box.x; x < box.x + box.width; ++x) {
            if (!is_left(x, y)) continue;
            Box block{x, y, 1, 1};
            while (x + block.width < box.x + box.width && is_left(x + block.width, y)) ++block.width;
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

}  // namespace skulk::formats
