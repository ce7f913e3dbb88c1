#pragma once

// The small puzzles of a large room (Sedlák 2024, 4.3): a partition, a gallery, a cage with its own switch, and a line
// of traps with a way round.

#include <optional>
#include <vector>

#include "interior/furniture/decor.hpp"
#include "interior/furniture/room_floor.hpp"

namespace skulk::interior {

/// Bars round a corner of a room. Its gate is still floor, and gets its lock once the mission's locks have their ids.
struct Cage {
    Box inside;
    Point prize;
    Point gate;
    Point before_gate;
    Point lever;
};

/// What a puzzle leaves for the later stages.
struct BuiltPuzzle {
    std::vector<Point> shadow;  // the way round, which stays dark
    std::vector<Point> traps;
    std::optional<Cage> cage;
};

/// Builds a puzzle in the room's largest free box. Returns nothing, and changes nothing, if it finds no place.
std::optional<BuiltPuzzle> build_puzzle(RoomFloor& floor, Puzzle puzzle, Random& random);

}  // namespace skulk::interior
