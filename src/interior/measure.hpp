#pragma once

// The metrics and the fingerprint of a furnished map.

#include <string>
#include <vector>

#include "mission/mission.hpp"

namespace skulk::interior {

struct Corridors {
    std::vector<int> lengths;  // in cells, for each passage
    int subways = 0;
};

/// The metrics of `Stage::map` that need no proof.
std::vector<Metric> measure(const Level& level, const mission::Mission& mission, Corridors corridors, int supertile);

std::string fingerprint(const Level& level);

}  // namespace skulk::interior
