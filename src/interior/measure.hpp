#pragma once

// The metrics and the fingerprint of a furnished map.

#include <string>
#include <vector>

#include "interior/furnish.hpp"

namespace skulk::interior {

/// What a method knows of its corridors, which cannot be read back from the level's cells.
struct Corridors {
    std::vector<int> lengths;  // For each passage, in cells.
    int subways = 0;           // How many passages go below the ground.
};

/// Returns the metrics of `Stage::map` that need no proof. `supertile_side` is in cells, the unit of
/// `hallways_per_room`. There must be at least one passage.
std::vector<Metric> measure(const Level& level, const mission::Mission& mission, Corridors corridors,
                            int supertile_side);

/// Returns the shares of the indoor rooms that are furnished and lit.
std::vector<Metric> measure_decor(const Level& level);

/// A hash of the level's terrain and all that stands on it but the observers, which pins record for the map stage.
std::string fingerprint(const Level& level);

}  // namespace skulk::interior
