#pragma once

// A footprint is an outline with a size in cells for each of its columns and rows.

#include <optional>
#include <vector>

#include "building/plan/programme.hpp"

namespace skulk::building {

struct Footprint {
    const Outline* outline = nullptr;
    Point size;                 // with the outer walls
    std::vector<Block> blocks;  // in cells, from the north-west corner of those walls
};

/// Whether a block is a range of rooms on a storey.
bool holds_rooms(const Block& block, int storey, Storeys storeys);

/// A long corridor is several rooms with doors between them, so that a lock can shut off a part of a wing.
int pieces_of(const Block& corridor);

/// The cells that a storey has for ordinary rooms and their walls.
int space_on(const Footprint& footprint, int storey, Storeys storeys);

/// The halls, landings, corridors and stairwells of all storeys.
int circulation_rooms(const Footprint& footprint, Storeys storeys);

/// What a footprint must hold.
struct Demand {
    Storeys storeys;
    int rooms = 0;          // indoors; 0 to fill `largest`
    int scale = certain;    // of the rooms' usual sizes, in thousandths
    Point largest;          // the most cells, with the outer walls
    bool is_choosy = true;  // only outlines that come close to the size wanted are considered
};

/// Chooses an outline, and stretches it to hold the programme and as many more rooms as are wanted. Returns nothing if
/// every outline is too large, or lacks a block that the brief needs.
std::optional<Footprint> choose_footprint(const BuildingRules& rules, const Programme& programme, const Demand& demand,
                                          Random& random);

}  // namespace skulk::building
