#pragma once

// A level's terrain as plain solids in three dimensions, with stairs that a character can climb.

#include "formats/engine/mesh.hpp"

namespace skulk::formats {

/// For each floor, a mesh for each sort of solid that it has. Heights are from that floor's surface.
std::vector<std::vector<Mesh>> blockout_of(const Level& level);

/// The height from one floor's surface to the next.
constexpr double storey_metres = 3;

}  // namespace skulk::formats
