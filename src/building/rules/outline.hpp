#pragma once

// The rule key "outlines". An outline is a small drawing of a building's blocks, on a grid whose columns and rows each
// stretch within limits of their own. Its front is to the south.

#include <map>
#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "building/rules/room_type.hpp"

namespace skulk::building {

/// What a block of an outline is for.
enum class BlockUse {
    rooms,      // a small letter: a range of rooms, side by side
    corridor,   // - or |
    hall,       // H: the hall, and a landing on the other storeys
    entrance,   // E: a part of the hall on the ground, and rooms above it
    stairs,     // S: a shaft through all storeys
    courtyard,  // _
};

/// A rectangle of equal marks.
struct Block {
    BlockUse use = BlockUse::rooms;
    Box box;  // in columns and rows of the drawing; in a `Footprint`, the cells inside its walls
    char mark = 0;
    bool is_low = false;  // it has a ground floor only, and a flat roof
    bool is_dug = true;   // it has cellars under it, if the building has any
};

struct Outline {
    std::string name;
    int weight = certain;
    std::vector<std::string> rows;
    std::vector<Range> widths;                  // the cells between the walls of each column
    std::vector<Range> depths;                  // and of each row
    std::string low;                            // the letters of the blocks that have a ground floor only
    std::string dug;                            // the letters of the blocks that have cellars
    std::map<char, std::vector<int>> reserved;  // for some letters, the only room types that the block may hold
    int symmetry = 0;                           // the chance that the columns' widths mirror each other
    std::optional<Range> repeat;                // columns that a large building has several times over

    /// The same outline with the columns of `repeat` so many more times.
    [[nodiscard]] Outline repeated(int times) const;

    [[nodiscard]] std::vector<Block> blocks() const;
};

/// Reads one entry of "outlines". Fails, naming the mark, unless it draws one building that can be walked through.
Outline read_outline(const Json& json, const std::vector<RoomType>& types);

}  // namespace skulk::building
