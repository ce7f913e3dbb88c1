#pragma once

// The kinds of terrain, and access to a level's cells.
//
// `terrain::kinds` is the one table of terrain. The sets below, the legends, Tiled's tiles and Moving AI maps all come
// from it. What cannot (the viewer's table, the schemas and docs/formats.md) is held to it by tests/level/.

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/geometry.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// The box that holds all the cells of one of a level's floors.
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
constexpr char ground = '_';         // under the open sky
constexpr char window = '|';         // or bars, a fence or a railing
constexpr char low_furniture = '-';  // tall furniture is cover

/// What a kind of terrain does, as bits to be joined with `|`.
namespace trait {
constexpr unsigned walk = 1;         ///< The player can stand on it.
constexpr unsigned see_through = 2;  ///< It does not block the sight of what lies behind it.
constexpr unsigned hide = 4;         ///< A player who stands on it cannot be seen.
constexpr unsigned patrol = 8;       ///< Guards may stand and walk on it.
constexpr unsigned draw = 16;        ///< A designer may use it in the drawing of a room.
}  // namespace trait

struct Kind {
    char character;
    std::string_view name;         ///< The type of its tile in Tiled and, with spaces, its name in legends.
    char moving_ai;                ///< What it becomes in a Moving AI map.
    std::uint32_t colour;          ///< In pictures and blockouts, as 0xRRGGBB.
    std::uint8_t terminal_colour;  ///< One of a terminal's 256.
    unsigned traits;
    int version = 1;  ///< The first version of the level format that has it.

    [[nodiscard]] constexpr bool has(unsigned wanted) const { return (traits & wanted) != 0; }
};

/// A row's index is its tile's number in Tiled maps, where 0 is no tile. So a new kind goes at the end.
inline constexpr std::array kinds = {
    Kind{outside, "outside", '@', 0xFFFFFF, 0, trait::draw},
    Kind{wall, "wall", '@', 0x3B424C, 245, trait::draw},
    Kind{cover, "cover", 'T', 0xB9A487, 137, trait::draw},
    Kind{water, "water", 'W', 0xA9D1EE, 33, trait::see_through | trait::draw},
    Kind{floor, "floor", '.', 0xF5F2EA, 239, trait::walk | trait::see_through | trait::patrol | trait::draw},
    Kind{refuge, "refuge", '.', 0x9AA7C7, 71, trait::walk | trait::see_through | trait::hide | trait::draw},
    Kind{doorway, "doorway", '.', 0xE3CF9F, 179, trait::walk | trait::patrol | trait::draw},
    Kind{foliage, "foliage", '.', 0xA5CE94, 34, trait::walk | trait::patrol | trait::draw},
    Kind{stairs_up, "stairs_up", '.', 0xF5F2EA, 51, trait::walk | trait::see_through},
    Kind{stairs_down, "stairs_down", '.', 0xF5F2EA, 51, trait::walk | trait::see_through},
    Kind{ground, "ground", '.', 0xD9E6C3, 65, trait::walk | trait::see_through | trait::patrol, 2},
    Kind{window, "window", '@', 0x6CC0EE, 117, trait::see_through, 2},
    Kind{low_furniture, "low_furniture", 'T', 0xD8C5A5, 180, trait::see_through, 2},
};

/// The most cells that a level may have, on all its floors together.
constexpr long long most_cells = 250'000'000;

/// Some characters in an order. Calling it tells, by one look-up, whether a character is among them.
class CharacterSet {
public:
    constexpr CharacterSet() = default;
    constexpr explicit CharacterSet(std::string_view members) {
        for (const char c : members) add(c);
    }

    constexpr bool operator()(char c) const { return holds_[static_cast<unsigned char>(c)]; }
    [[nodiscard]] constexpr std::string_view characters() const { return {characters_.data(), size_}; }

    /// Appends a character, unless it is there already.
    constexpr void add(char c) {
        if ((*this)(c)) return;
        holds_[static_cast<unsigned char>(c)] = true;
        characters_.at(size_) = c;
        ++size_;
    }

    /// This set, followed by the characters of `more` that it lacks.
    [[nodiscard]] constexpr CharacterSet with(std::string_view more) const {
        CharacterSet set = *this;
        for (const char c : more) set.add(c);
        return set;
    }

private:
    std::array<bool, 256> holds_{};
    std::array<char, 64> characters_{};
    std::size_t size_ = 0;
};

/// The kinds that have all the traits `present` and none of those `absent`, in the table's order.
constexpr CharacterSet kinds_with(unsigned present, unsigned absent = 0) {
    CharacterSet set;
    for (const Kind& kind : kinds) {
        if ((kind.traits & (present | absent)) == present) set.add(kind.character);
    }
    return set;
}

inline constexpr CharacterSet known = kinds_with(0);
inline constexpr CharacterSet walkable = kinds_with(trait::walk);
inline constexpr CharacterSet hiding = kinds_with(trait::hide);
inline constexpr CharacterSet exposed = kinds_with(trait::walk, trait::hide);  ///< Where a player can be seen.
inline constexpr CharacterSet for_guards = kinds_with(trait::patrol);
inline constexpr CharacterSet opaque = kinds_with(0, trait::see_through);
inline constexpr CharacterSet in_drawings = kinds_with(trait::draw);

/// Every terrain character, in the table's order.
inline constexpr std::string_view all = known.characters();
static_assert(all.size() == kinds.size(), "two kinds of terrain have one character");

/// The row of a character, which must be terrain.
constexpr const Kind& kind_of(char character) { return kinds.at(all.find(character)); }

/// Whether a cell is bare floor or ground, on which anything may be put.
constexpr bool is_bare(char character) { return character == floor || character == ground; }

constexpr bool is_stairs(char character) { return character == stairs_up || character == stairs_down; }

/// Whether a cell bounds rooms, as furniture and water do not.
constexpr bool is_solid(char character) { return character == wall || character == window || character == outside; }

/// The character of a cell, for writing. The cell must lie within the level.
inline char& at(Level& level, Cell cell) {
    return level.floors[cell.floor].cells[static_cast<std::size_t>(cell.y) * level.width + cell.x];
}

/// The characters of row `y` on floor `z`.
inline std::string_view row(const Level& level, int z, int y) {
    return std::string_view(level.floors[z].cells).substr(static_cast<std::size_t>(y) * level.width, level.width);
}

/// A level that has one floor of these cells, and nothing else.
Level one_floor(int width, int height, std::string cells);

/// The cells of all stairs up, in reading order.
std::vector<Cell> stairs_up_in(const Level& level);

/// Throws `Error` unless each floor is `width` x `height` terrain characters. All other code relies on that.
void require_valid(const Level& level);

}  // namespace skulk::terrain
