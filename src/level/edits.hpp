#pragma once

// What a designer has changed in a level since skulk wrote it for an editor.

#include <set>

namespace skulk {

/// Both are empty if the map does not tell what it once was.
struct Edits {
    std::set<int> floors;  ///< Those whose terrain, locks or lights differ.
    std::set<int> rooms;   ///< The ids of those whose terrain differs.
};

}  // namespace skulk
