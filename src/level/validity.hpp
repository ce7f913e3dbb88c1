#pragma once

// Checks that a struct which a program made is one that a reader could have given, so that it can be written and read
// back the same.

#include "level/format_keys.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// Throws `Error`, naming the field, unless the level keeps the limits of its format. All other code relies on that.
/// Whether the level can be played is for `check_level` to say.
void require_form(const Level& level);

/// Throws `Error` if an extra has a key that the format uses, in any letter case, or that another extra has.
void require_own_keys(const Extras& extras, format_keys::Keys (*known)());

/// Whether a part of a room is at least 1 x 1 and lies within the room's box, which must lie within a level.
bool is_part_of(const Box& part, const Box& box);

/// The largest value of a metric, either way. A double holds every whole number up to it.
constexpr double largest_metric = 1e15;

/// Throws `Error` if two metrics have one name or two fingerprints one stage, or if they pass the format's limits.
void require_valid_measures(const std::vector<Fingerprint>& fingerprint, const std::vector<Metric>& metrics);

/// Throws `Error` if a whole number passes `limits::any_number`. `name` says in the message what it is.
void require_storable(std::string_view name, int number);

}  // namespace skulk
