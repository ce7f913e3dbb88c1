#pragma once

#include "level/format_keys.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// Throws unless a program's own `Level` is one that the reader could have given. All other code relies on that.
void require_form(const Level& level);

/// Throws if a field of the user's has the key of one of ours, or of another of theirs.
void require_own_keys(const Extras& extras, format_keys::Keys (*known)());

}  // namespace skulk
