// Makes, searches and checks floors as plain strings of terrain characters.

#include "level/terrain.hpp"

#include <functional>

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::terrain {

Level one_floor(int width, int height, std::string cells) {
    Level level;
    level.width = width;
    level.height = height;
    level.floors.push_back({std::move(cells)});
    return level;
}

std::vector<Cell> stairs_up_in(const Level& level) {
    std::vector<Cell> stairs;
    const auto width = static_cast<std::size_t>(level.width);
    for (int z = 0; z < count(level.floors); ++z) {
        const std::string& cells = level.floors[z].cells;
        for (auto at = cells.find(stairs_up); at != std::string::npos; at = cells.find(stairs_up, at + 1)) {
            stairs.push_back({static_cast<int>(at % width), static_cast<int>(at / width), z});
        }
    }
    return stairs;
}

void require_valid(const Level& level) {
    if (level.width < 1 || level.height < 1 || level.floors.empty()) fail_input("a level needs at least one cell");
    for (int z = 0; z < count(level.floors); ++z) {
        const std::string& cells = level.floors[z].cells;
        if (cells.size() != static_cast<std::size_t>(level.width) * level.height || !all_of(cells, std::cref(known))) {
            fail_input(
                cat("floor ", z, " is not ", level.width, " x ", level.height, " of the characters \"", all, '"'));
        }
    }
}

}  // namespace skulk::terrain
