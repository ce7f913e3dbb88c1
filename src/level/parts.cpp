// Takes the largest box that is left a few times, and then whatever comes first in reading order.

#include "level/parts.hpp"

#include "base/grid.hpp"
#include "base/lists.hpp"
#include "level/terrain.hpp"

namespace skulk {
namespace {

constexpr int largest_first = 6;

// For each row it takes the cells that stand on it as a histogram, and finds the largest box under that with a stack.
Box largest_box_in(const Area& area) {
    const Box& all = area.box();
    Box best;
    std::vector<int> heights(all.width + 1);
    for (int y = all.y; y < all.y + all.height; ++y) {
        for (int x = 0; x < all.width; ++x) heights[x] = area[{all.x + x, y}] != 0 ? heights[x] + 1 : 0;
        std::vector<int> rising;
        for (int x = 0; x <= all.width; ++x) {
            while (!rising.empty() && heights[rising.back()] >= heights[x]) {
                const int height = heights[rising.back()];
                rising.pop_back();
                const int left = rising.empty() ? 0 : rising.back() + 1;
                if ((x - left) * height > best.width * best.height)
                    best = {all.x + left, y - height + 1, x - left, height};
            }
            rising.push_back(x);
        }
    }
    return best;
}

Box box_from_corner(Point corner, const Area& area) {
    Box box = box_of(corner);
    while (area[{box.x + box.width, box.y}] != 0) ++box.width;
    const auto is_left = [&](int x) { return area[{box.x + x, box.y + box.height}] != 0; };
    while (all_of(numbers_below(box.width), is_left)) ++box.height;
    return box;
}

}  // namespace

std::vector<Box> parts_covering(const std::vector<Point>& cells) {
    Box bounds = box_of(cells[0]);
    for (const Point at : cells) bounds = box_around(bounds, box_of(at));
    Area left(bounds);
    for (const Point at : cells) left[at] = 1;
    std::vector<Box> parts;
    const auto take = [&](const Box& part) {
        each_in(part, [&](Point at) { left[at] = 0; });
        if (part.width > 0) parts.push_back(part);
    };
    for (int round = 0; round < largest_first && count(parts) == round; ++round) take(largest_box_in(left));
    left.each([&](Point at) {
        if (left[at] != 0) take(box_from_corner(at, left));
    });
    return parts;
}

Box box_with_walls(const std::vector<Box>& parts, const Level& level) {
    Box all = parts[0];
    for (const Box& part : parts) all = box_around(all, part);
    return overlap(grown(all, 1), box_of(level));
}

}  // namespace skulk
