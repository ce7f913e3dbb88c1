#pragma once

// The triangle mesh that a blockout is made of.

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "formats/picture/scene.hpp"

namespace skulk::formats {

/// Triangles with flat faces, in metres. The plan's x is X, its y is Z, and Y is up.
struct Mesh {
    using Vertex = std::array<float, 3>;

    std::string name;
    std::uint32_t colour = 0;  ///< 0xRRGGBB.
    std::vector<Vertex> positions;
    std::vector<Vertex> normals;         ///< One for each position.
    std::vector<std::uint32_t> indices;  ///< Three positions for each triangle, anticlockwise from outside.
    double opacity = 1;                  ///< From 0 for clear to 1 for solid.

    /// Adds an upright solid between two heights. Its outline is convex, and may run either way round.
    void add_prism(Outline outline, double bottom, double top);
};

}  // namespace skulk::formats
