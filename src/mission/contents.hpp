#pragma once

// Fills the rooms and passages that a pattern made with its locks, keys, dangers, guards and tags, in the same way for
// any method that grew them.

#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "mission/namer.hpp"

namespace skulk::mission {

/// The rooms and passages of the mission that a form's rooms and ways became.
struct Binding {
    const rules::Form* form = nullptr;
    std::vector<int> rooms;     // For each room of the form.
    std::vector<int> passages;  // For each way of the form.

    /// Pairs of a way and a passage. Where a cycle could run beside only a piece of a way, each other piece is a stem:
    /// it leads to or from the cycle, and no way of the form stands for it.
    std::vector<std::pair<int, int>> stems;
};

/// Returns the ids of the passages at a room. The list may also hold `none`, which is skipped.
using ExitsOf = std::function<std::span<const int>(int room)>;

/// Puts a form's contents into the mission. Returns whether it put a one-way lock on a piece of the passage that the
/// pattern acted on. Throws if another lock stands between a timed lock and its switch.
bool add_contents(Mission& mission, const Binding& binding, const ExitsOf& exits_of, const rules::RuleSet& rules,
                  Namer& namer, Random& random);

}  // namespace skulk::mission
