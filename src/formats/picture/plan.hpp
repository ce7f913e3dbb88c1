#pragma once

#include "formats/picture/symbols.hpp"

namespace skulk::formats {

/// One floor, cut to its walls. A contact sheet's are not `detailed`: they have no cones, routes or hazards.
Scene plan_of(const Level& level, const KeyMarks& keys, int floor, bool detailed);

}  // namespace skulk::formats
