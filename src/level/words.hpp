#pragma once

// The names and properties of the kinds of lock, item and observer. Rule files, levels and messages share them.

#include <array>
#include <string>
#include <string_view>

#include "skulk/level.hpp"

namespace skulk {

// Each list is in the order of its enum.
constexpr std::array<std::string_view, 7> lock_kinds = {"door",   "asymmetric", "valve", "collapsing",
                                                        "toggle", "timed",      "secret"};
constexpr std::array<std::string_view, 7> lock_nouns = {"door",        "bolted door", "one-way door", "collapsing way",
                                                        "toggle door", "timed door",  "secret door"};
constexpr std::array<std::string_view, 4> item_kinds = {"key", "switch", "objective", "tool"};
constexpr std::array<std::string_view, 2> observer_types = {"guard", "camera"};

constexpr std::string_view word_for(LockKind kind) { return lock_kinds[static_cast<int>(kind)]; }
constexpr std::string_view word_for(ItemKind kind) { return item_kinds[static_cast<int>(kind)]; }
constexpr std::string_view word_for(ObserverType type) { return observer_types[static_cast<int>(type)]; }

/// Whether a lock of this kind is first entered from its `from` side only.
constexpr bool is_one_way(LockKind kind) { return kind == LockKind::asymmetric || kind == LockKind::valve; }

/// Whether a lock of this kind is opened once, with what it `needs`, and then stays open.
constexpr bool stays_open(LockKind kind) { return kind == LockKind::door || kind == LockKind::asymmetric; }

/// Whether a lock of this kind has a `switch`.
constexpr bool is_switched(LockKind kind) { return kind == LockKind::toggle || kind == LockKind::timed; }

/// Whether locks know an item of this kind by its name.
constexpr bool is_named(ItemKind kind) { return kind == ItemKind::key || kind == ItemKind::switch_; }

/// A name as printable words: "wall_of_light" becomes "wall of light".
std::string in_words(std::string_view name);

/// What a person would call a lock, such as "door" or "wall of light".
std::string noun_for(const Lock& lock);

/// Names a thing and its cell for a message, as in `the door at [5,2,0]` or `the key "brass" at [2,2,0]`.
std::string describe(const Lock& lock);
std::string describe(const Item& item);

}  // namespace skulk
