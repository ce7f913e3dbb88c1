#pragma once

// Places lines along one axis so that the passages between them are short.

#include <vector>

namespace skulk::cyclic {

/// A constraint on two lines, by their indices: `high` must lie at least one step past `low`.
struct Gap {
    int low = 0;
    int high = 0;
    bool pulls = false;  // Whether a passage spans the gap, so that its length counts toward the total.
};

/// Moves the lines to minimise the total length of the gaps that pull. `positions`, in steps, must satisfy every gap,
/// and still do afterwards. The result is the optimum unless that needs a very large group of lines to move.
void shorten(std::vector<int>& positions, const std::vector<Gap>& gaps);

}  // namespace skulk::cyclic
