#pragma once

// The seven built-in room shapes, which are painted to fit any set of exits (Sedlák 2024, 2.3.3).

#include "cyclic/map/map.hpp"

namespace skulk::cyclic {

/// Paints a shape and its patrol route for a set of exits, with random details. The caller adds the outer walls.
Tiles paint_shape(const interior::RoomLayout& layout, interior::Exits exits, Random& random);

/// Fills a rectangle of marks: from `first_depth` to `last_depth` in from a side, and `reach` marks to the left and
/// right of that side's middle. All bounds are included.
void fill_band(Tiles& tiles, Side side, int first_depth, int last_depth, int reach, char mark);

}  // namespace skulk::cyclic
