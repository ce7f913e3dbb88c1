// Each face has vertices of its own, so that it is shaded flat, and is cut into a fan of triangles.

#include "formats/engine/mesh.hpp"

#include <algorithm>
#include <cmath>

#include "base/lists.hpp"

namespace skulk::formats {

void Mesh::add_prism(Outline outline, double bottom, double top) {
    const Position a = outline[1] - outline[0];
    const Position b = outline[2] - outline[0];
    // Seen from above, the corners of a face that looks up must run anticlockwise.
    if (a.x * b.y - a.y * b.x > 0) std::reverse(outline.begin(), outline.end());
    const auto vertex = [](Position at, double height) {
        return Vertex{static_cast<float>(at.x), static_cast<float>(height), static_cast<float>(at.y)};
    };
    const auto add_face = [&](const std::vector<Vertex>& corners, Vertex normal) {
        const auto first = static_cast<std::uint32_t>(positions.size());
        positions.insert(positions.end(), corners.begin(), corners.end());
        normals.resize(positions.size(), normal);
        for (std::uint32_t i = 2; i < corners.size(); ++i)
            indices.insert(indices.end(), {first, first + i - 1, first + i});
    };
    std::vector<Vertex> lid;
    std::vector<Vertex> base;
    for (int i = 0; i < count(outline); ++i) {
        const Position from = outline[i];
        const Position to = outline[(i + 1) % count(outline)];
        const Position out{from.y - to.y, to.x - from.x};
        add_face({vertex(from, bottom), vertex(to, bottom), vertex(to, top), vertex(from, top)},
                 vertex(out * (1 / std::sqrt(out.x * out.x + out.y * out.y)), 0));
        lid.push_back(vertex(from, top));
        base.insert(base.begin(), vertex(from, bottom));
    }
    add_face(lid, {0, 1, 0});
    add_face(base, {0, -1, 0});
}

}  // namespace skulk::formats
