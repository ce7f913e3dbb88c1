#pragma once

// Floods the cells that an unseen player could be on, tick after tick and a word at a time. All legs of a section
// advance together, each fed by every arrival of the one before, so no timing is lost between them.

#include <string>
#include <vector>

#include "stealth/run/itinerary.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

/// The part of a leg's walk from one of its cells to another.
struct Piece {
    int leg = 0;
    int first = 0;
    int last = 0;
};

struct Section {
    std::vector<Piece> pieces;
    long long tick = 0;  // at its start
    Box box;             // the player stays within this, on these floors
    Range floors;
};

struct FloodResult {
    enum class Outcome { found, shut, too_long };
    Outcome outcome = Outcome::found;
    std::string steps;
    Cell shut_at;  // the first cell of the walk that the player never gets to
    int shut_leg = 0;
};

struct FloodContext {
    const Level& level;
    const Itinerary& plan;
    const VisionTable& vision;
    const BitGrid& free;                 // with the locks opened before the section
    const std::vector<Cell>& stairs_up;  // in reading order
};

/// Finds the earliest unseen arrival. `shut` is a proof that there is none within the box: the observers' periods
/// have a common multiple, and the flood came round to a state that it had been in.
FloodResult flood_through_time(const FloodContext& context, const Section& section);

}  // namespace skulk::stealth
