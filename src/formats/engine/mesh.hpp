#pragma once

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
    std::uint32_t colour = 0;
    std::vector<Vertex> positions;
    std::vector<Vertex> normals;
    std::vector<std::uint32_t> indices;

    /// An upright solid on a convex outline.
    void add_prism(Outline outline, double bottom, double top);
};

}  // namespace skulk::formats
