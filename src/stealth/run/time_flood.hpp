#pragma once

// Floods the cells that an unseen player could be on, tick after tick and a word at a time. All legs of a section
// advance together, each fed by every arrival of the one before, so no timing is lost between them.

#include <string>
#include <vector>

#include "stealth/run/itinerary.hpp"
#include "stealth/run/vision.hpp"

namespace skulk::stealth {

/// A part of one leg's walk. `first` and `last` are indices of the walk's cells, and both are included.
struct Piece {
    int leg = 0;
    int first = 0;
    int last = 0;
};

/// A part of the itinerary that is searched in one flood.
struct Section {
    std::vector<Piece> pieces;  // of consecutive legs
    long long tick = 0;         // of the run, when the section begins
    Box box;                    // the player stays within this box, on `floors`
    Range floors;
    int most_ticks = none;  // if given, the flood gives up on a way that takes longer
};

/// The steps through a section, or else where the flood stopped.
struct FloodResult {
    /// `shut` proves that there is no way within the section's box. `too_long` means that the flood gave up at its
    /// limit of memory or of ticks.
    enum class Outcome { found, shut, too_long };
    Outcome outcome = Outcome::found;
    std::string steps;     // if the outcome is `found`
    Cell shut_at;          // otherwise the cell of the walk after the farthest that the player gets to
    int shut_leg = 0;      // the leg of that cell
    long long effort = 0;  // the words and strips that the flood went through
};

/// An observer who is on trial, and not yet in the level.
struct Newcomer {
    const VisionCycle* view = nullptr;
    int off_from = 0;  // as `Itinerary::off_from` gives it
};

/// What a flood needs to know of the level.
struct FloodContext {
    const Level& level;
    const Itinerary& plan;
    const VisionTable& vision;
    const BitGrid& free;                 // the cells open to the player, with the locks opened before the section
    const std::vector<int>& one_way;     // the locks among those that may be entered from one side only
    const std::vector<Cell>& stairs_up;  // in reading order
    Newcomer newcomer;                   // if it has a view
};

/// Changes a lock in the `free` cells and the `one_way` locks of a context.
void change_lock(const LockChange& change, const Level& level, BitGrid& free, std::vector<int>& one_way);

/// Finds the earliest unseen arrival at a section's end. The observers' periods have a common multiple, so a flood that
/// reaches nothing new from one such period to the next proves that there is none.
FloodResult flood_through_time(const FloodContext& context, const Section& section);

}  // namespace skulk::stealth
