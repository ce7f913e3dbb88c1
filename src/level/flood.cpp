// Keeps a byte for each cell, which says whether it is open, whether it has stairs, and from which side the last search
// entered it.

#include "level/flood.hpp"

#include <algorithm>

#include "base/lists.hpp"
#include "level/terrain.hpp"

namespace skulk {

Flood::Flood(const Level& level) {
    const std::ptrdiff_t row = level.width + 2;
    const std::ptrdiff_t floor = row * (level.height + 2);
    strides_ = {-row, 1, row, -1, floor, -floor};
    marks_.resize(floor * count(level.floors));
    for (int z = 0; z < count(level.floors); ++z) {
        std::array<std::uint8_t, 256> mark_of{};
        for (const char c : terrain::all) mark_of[c] = terrain::walkable(c) ? open : 0;
        if (z + 1 < count(level.floors)) mark_of[terrain::stairs_up] |= climbs;
        if (z > 0) mark_of[terrain::stairs_down] |= descends;
        for (int y = 0; y < level.height; ++y) {
            std::uint8_t* mark = &marks_[index({0, y, z})];
            for (const char c : terrain::row(level, z, y)) {
                *mark = mark_of[static_cast<unsigned char>(c)];
                ++mark;
            }
        }
    }
}

void Flood::restart(Cell origin) {
    for (const Cell cell : reached_) marks_[index(cell)] &= static_cast<std::uint8_t>(~came_by);
    reached_.assign(1, origin);
    marks_[index(origin)] |= came_by;
}

void Flood::fill(Cell origin) {
    spread(origin, [](Cell, Cell, int) { return Answer::enter; });
}

std::vector<Cell> Flood::walk(Cell from, Cell to) {
    const auto found = spread(from, [&](Cell cell, Cell, int) { return cell == to ? Answer::stop : Answer::enter; });
    return found ? way_to(to) : std::vector<Cell>{};
}

std::vector<Cell> Flood::way_to(Cell cell) const {
    std::vector<Cell> way{cell};
    for (;;) {
        const int mark = marks_[index(way.back())] & came_by;
        if (mark == came_by) break;
        way.push_back(beside(way.back(), opposite(static_cast<Side>(mark - 1))));
    }
    std::reverse(way.begin(), way.end());
    return way;
}

}  // namespace skulk
