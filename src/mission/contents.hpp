#pragma once

// Fills a pattern's shape with its locks, keys, dangers, guards and tags, however a method grew that shape.

#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "mission/namer.hpp"

namespace skulk::mission {

/// The rooms and passages of the mission that a form's rooms and ways became.
struct Binding {
    const rules::Form* form = nullptr;
    std::vector<int> rooms;
    std::vector<int> passages;
    std::vector<std::pair<int, int>> stems;  // a way, and a piece that a fallback left outside its cycle
};

/// Gives the passages at a room, among which `none` is passed over.
using ExitsOf = std::function<std::span<const int>(int room)>;

/// Puts a form's contents into the mission. Returns whether the passage that it acted on now leads one way only.
/// Throws if a timed lock cannot work.
bool add_contents(Mission& mission, const Binding& binding, const ExitsOf& exits_of, const rules::RuleSet& rules,
                  Namer& namer, Random& random);

}  // namespace skulk::mission
