#pragma once

#include "formats/engine/mesh.hpp"

namespace skulk::formats {

/// The solid parts of each floor, with heights from that floor's surface. None is empty.
std::vector<std::vector<Mesh>> blockout_of(const Level& level);

constexpr double storey_metres = 3;

}  // namespace skulk::formats
