#pragma once

// Furniture as data: the rule key "furniture", and the furnisher that puts its pieces into a room of any shape.

#include <string>
#include <vector>

#include "base/grid.hpp"
#include "base/random.hpp"
#include "json/json.hpp"
#include "skulk/level.hpp"

namespace skulk::interior {

/// Where in a room a piece stands.
enum class Placement { wall, corner, middle, rows, anywhere };

/// One entry of "furniture".
struct Piece {
    std::string name;
    Range width{1, 1};  // cells along its front
    int depth = 1;      // cells from its front to its back
    char terrain = 0;   // what its cells become, or 0 for decoration, which leaves them as they are
    Placement placement = Placement::wall;
    int aisle = 1;  // free cells between two rows of it
};

/// How many of a piece a type of room has.
struct Furnishing {
    int piece = 0;  // among the rule set's
    Range count;
};

/// Reads the "furniture" of a merged rule document, sorted by name.
std::vector<Piece> read_pieces(const Json& furniture);

/// Reads the "furniture" of a room type, in the order in which it is placed: the largest and most particular first.
std::vector<Furnishing> read_furnishings(const Json& json, const std::vector<Piece>& pieces);

/// What a cell of a room is to the furnisher.
enum CellUse : std::uint8_t { not_in_room, vacant, kept_clear, furnished };

/// Puts furniture on the `vacant` cells of a room, as terrain and as props, and marks those cells `furnished`. It never
/// cuts off any floor. A piece that finds no place is left out.
void add_furniture(Level& level, int floor, Area& room, const std::vector<Furnishing>& furnishings,
                   const std::vector<Piece>& pieces, Random& random);

}  // namespace skulk::interior
