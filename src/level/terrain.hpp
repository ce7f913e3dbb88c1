#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "base/geometry.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// All the cells of one of a level's floors.
inline Box box_of(const Level& level) { return {0, 0, level.width, level.height}; }

}  // namespace skulk

namespace skulk::terrain {

constexpr char outside = ' ';
constexpr char wall = '#';
constexpr char cover = '%';
constexpr char water = '~';
constexpr char floor = '.';
constexpr char refuge = ':';
constexpr char doorway = '+';
constexpr char foliage = '*';
constexpr char stairs_up = '<';
constexpr char stairs_down = '>';

constexpr std::string_view all = " #%~.:+*<>";

/// The most cells that a level may have, on all its floors together.
constexpr long long most_cells = 250'000'000;

class CharacterSet {
public:
    constexpr explicit CharacterSet(std::string_view members) {
        for (const char c : members) holds_[static_cast<unsigned char>(c)] = true;
    }
    constexpr bool operator()(char c) const { return holds_[static_cast<unsigned char>(c)]; }

private:
    std::array<bool, 256> holds_{};
};

inline constexpr CharacterSet known(all);
inline constexpr CharacterSet walkable(".:+*<>");
inline constexpr CharacterSet exposed(".+*<>");
inline constexpr CharacterSet for_guards(".+*");
inline constexpr CharacterSet opaque(" #%+*");

/// The character of a cell that lies within the level, for writing.
inline char& at(Level& level, Cell cell) {
    return level.floors[cell.floor].cells[static_cast<std::size_t>(cell.y) * level.width + cell.x];
}

inline std::string_view row(const Level& level, int z, int y) {
    return std::string_view(level.floors[z].cells).substr(static_cast<std::size_t>(y) * level.width, level.width);
}

/// A map of one floor, with nothing on it.
Level one_floor(int width, int height, std::string cells);

/// All stairs up, in reading order.
std::vector<Cell> stairs_up_in(const Level& level);

/// Throws unless each floor is `width` x `height` terrain characters. All other code relies on that.
void require_valid(const Level& level);

}  // namespace skulk::terrain
