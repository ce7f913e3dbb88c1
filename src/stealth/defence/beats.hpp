#pragma once

// Walks for guards over a floor's roadmap: tours round obstacles, beats that loop through rooms, and lines.

#include <functional>
#include <optional>

#include "stealth/defence/site.hpp"
#include "stealth/posting/patrol.hpp"

namespace skulk::stealth {

enum class BeatShape {
    line,        // there and back
    tight_tour,  // round the nearest obstacle
    wide_tour    // through as many doors as it can, or else round as much as it can
};

struct BeatWish {
    Cell near;       // the beat passes close to this cell
    int spread = 0;  // by how many steps more than the least it may miss that cell
    int length = 0;  // the most cells of a line, and half those of a tour
    BeatShape shape = BeatShape::line;
    std::function<bool(Point)> may_enter;
    std::function<int(Point)> worth;      // what it is worth to a line to pass a cell
    std::function<bool(Point)> is_quiet;  // whether a guard who lingers on a cell holds nobody up
};

/// Returns a walk over open cells, which is a line if there is no such tour as was wished for. Returns nothing if the
/// roadmap has no free stretch nearby.
std::optional<Walk> find_beat(Site& site, const BeatWish& wish, Random& random);

/// Returns the cells that a guard on this walk needs to itself: those of the walk, and those beside each diagonal step.
std::vector<Point> cells_taken_by(const Walk& walk);

/// Chooses a few cells of a walk, well apart, at which to stop and look at a window or a piece of furniture.
std::vector<Halt> halts_along(const Site& site, const Walk& walk, int floor, Random& random);

}  // namespace skulk::stealth
