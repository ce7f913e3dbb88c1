#pragma once

// The words for the format's kinds, in the order of their enums. Rule files, levels and messages share them.

#include <array>
#include <string>
#include <string_view>

#include "skulk/level.hpp"

namespace skulk {

constexpr std::array<std::string_view, 7> lock_kinds = {"door",   "asymmetric", "valve", "collapsing",
                                                        "toggle", "timed",      "secret"};
constexpr std::array<std::string_view, 4> item_kinds = {"key", "switch", "objective", "tool"};
constexpr std::array<std::string_view, 2> observer_types = {"guard", "camera"};

constexpr std::string_view word_for(LockKind kind) { return lock_kinds[static_cast<int>(kind)]; }
constexpr std::string_view word_for(ItemKind kind) { return item_kinds[static_cast<int>(kind)]; }
constexpr std::string_view word_for(ObserverType type) { return observer_types[static_cast<int>(type)]; }

/// Whether a lock of this kind is first entered from its `from` side only.
constexpr bool is_one_way(LockKind kind) { return kind == LockKind::asymmetric || kind == LockKind::valve; }

/// Whether it is opened once, with what it `needs`.
constexpr bool stays_open(LockKind kind) { return kind == LockKind::door || kind == LockKind::asymmetric; }

constexpr bool is_switched(LockKind kind) { return kind == LockKind::toggle || kind == LockKind::timed; }

/// Whether locks know an item of this kind by its name.
constexpr bool is_named(ItemKind kind) { return kind == ItemKind::key || kind == ItemKind::switch_; }

/// "wall_of_light" as "wall of light".
std::string in_words(std::string_view name);

/// "door", "wall of light" and so on.
std::string noun_for(const Lock& lock);

/// "the door at [5,2,0]", "the key "brass" at [2,2,0]".
std::string describe(const Lock& lock);
std::string describe(const Item& item);

}  // namespace skulk
