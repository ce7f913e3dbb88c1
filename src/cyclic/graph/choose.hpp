#pragma once

// Finds where a pattern goes, by growing its shape on trial and taking it back.

#include <functional>

#include "cyclic/graph/shape.hpp"
#include "cyclic/size.hpp"

namespace skulk::cyclic {

struct Search {
    const rules::Pattern& pattern;
    const rules::Step& step;
    int floor = none;  // any, if `none`
    /// Whether a level of this size can still be finished.
    std::function<bool(Size)> fits;
};

/// Grows the pattern's shape at the best place found. Returns false, with the graph unchanged, if there is none.
bool grow_somewhere(GridGraph& graph, const Search& search, Random& random, Application& application);

/// One of the longest passages of a sort, or `none`.
int longest_passage(const GridGraph& graph, bool stairs, int floor, Random& random);

}  // namespace skulk::cyclic
