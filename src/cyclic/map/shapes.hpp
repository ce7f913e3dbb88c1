#pragma once

#include "cyclic/map/map.hpp"

namespace skulk::cyclic {

/// Draws the floor of one of Sedlák's seven layouts for a set of exits. Its outer walls are left to the caller.
Tiles draw_shape(interior::Shape shape, interior::Exits exits, Random& random);

/// Fills the marks between two depths from a side, `reach` to the left and right of its middle.
void fill_band(Tiles& tiles, Side side, int first_depth, int last_depth, int reach, char mark);

}  // namespace skulk::cyclic
