#pragma once

// The furnisher: it fills one room, of any shape and from any method, as its type says.

#include <optional>
#include <vector>

#include "interior/furniture/puzzles.hpp"
#include "interior/furniture/sneaking.hpp"

namespace skulk::interior {

/// What the mission puts in a room, and what its rule set could add.
struct Contents {
    std::vector<const Item*> items;
    bool has_hazards = false;  // the mission lays some here, so the room gets no puzzle besides
    bool has_tools = false;    // there is a tool to put in a cage, if the room has no objective
    bool has_traps = false;    // there is a danger to make a line of
};

struct FurnishedRoom {
    std::vector<Stand> pieces;
    std::vector<std::optional<Point>> item_cells;  // for each item of the contents, if it found a place
    Crossing crossing;
    std::optional<BuiltPuzzle> puzzle;
    std::vector<int> missing;  // the groups of which it has fewer than its type's least
};

/// Puts furniture on the floor, as terrain and as props. It blocks no door, window or stairs, and cuts off no floor.
FurnishedRoom furnish_room(RoomFloor& floor, const RoomStyle& style, const Catalogue& catalogue,
                           const Contents& contents, Random& random);

}  // namespace skulk::interior
