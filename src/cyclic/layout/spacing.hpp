#pragma once

#include <vector>

namespace skulk::cyclic {

/// `high` must lie at least one step past `low`. If it `pulls`, a passage runs between them and wants to be short.
struct Gap {
    int low = 0;
    int high = 0;
    bool pulls = false;
};

/// Moves positions that keep all gaps so that the pulling gaps' total length is least.
void shorten(std::vector<int>& positions, const std::vector<Gap>& gaps);

}  // namespace skulk::cyclic
