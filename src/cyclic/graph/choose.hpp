#pragma once

// Chooses the passage that a pattern acts on. The size of the result is known only once the pattern has grown, so
// candidates are grown on trial and taken back.

#include <functional>

#include "cyclic/graph/pattern_instance.hpp"
#include "cyclic/size.hpp"

namespace skulk::cyclic {

/// A pattern that needs a place, and the limits on that place.
struct PatternSearch {
    const rules::Pattern& pattern;
    const rules::Step& step;
    int floor = none;  // The floor to search, or `none` for all.
    /// Whether a level of this size can still be finished.
    std::function<bool(Size)> fits;
};

/// Grows a pattern's shape on a passage that suits its `where` and the step's `pick`, and records it in `instance`.
/// Returns false, with no room or passage added, if none of the passages tried fits.
bool grow_somewhere(GridGraph& graph, const PatternSearch& search, Random& random, PatternInstance& instance);

/// The longest in a random sample of the stairs, or of the other passages, that leave `floor` (`none` for any floor).
/// Returns `none` if there is no such passage.
int longest_passage(const GridGraph& graph, bool stairs, int floor, Random& random);

}  // namespace skulk::cyclic
