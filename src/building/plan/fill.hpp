#pragma once

// Decides which rooms go into which range of a storey.

#include <vector>

#include "building/plan/range.hpp"

namespace skulk::building {

/// What one storey is to hold.
struct StoreyBrief {
    const BuildingRules& rules;
    Storeys storeys;
    int storey = 0;
    const Programme& programme;
    std::optional<int>
        fillers;  // rooms besides those of the programme; without it, as many as fit at their usual sizes
};

/// Puts the storey's rooms of the programme into the ranges, and fills what is left with about as many others as are
/// wanted. `fixed` holds the rooms that the outline placed. Returns false if a room or a range could not be fitted.
bool fill_ranges(std::vector<RoomRange>& ranges, const std::vector<PlanRoom>& fixed, const StoreyBrief& brief,
                 Random& random);

}  // namespace skulk::building
