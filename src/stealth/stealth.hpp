#pragma once

#include "base/posts.hpp"
#include "base/random.hpp"
#include "rules/security.hpp"

namespace skulk::stealth {

/// Puts each guard on its layout's route, and cameras at the exits of the rooms that want them.
void post_observers(Level& level, const Posts& posts, const rules::Security& security, Random random);

}  // namespace skulk::stealth
