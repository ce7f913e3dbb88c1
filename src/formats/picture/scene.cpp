#include "formats/picture/scene.hpp"

#include "base/lists.hpp"

namespace skulk::formats {

void Scene::add(Scene other, Spot corner, double scale) {
    for (Shape& shape : other.shapes) {
        for (Outline& outline : shape.outlines) {
            for (Spot& spot : outline) spot = corner + spot * scale;
        }
        shape.size *= scale;
        shapes.push_back(std::move(shape));
    }
    const Spot far = corner + other.size * scale;
    size = {std::max(size.x, far.x), std::max(size.y, far.y)};
}

Outline rectangle(Spot corner, Spot size) {
    return {corner, corner + Spot{size.x, 0}, corner + size, corner + Spot{0, size.y}};
}

double width_of(std::string_view text, double height) {
    // Three letters for each byte beyond ASCII leave space for an escape.
    return (count(text) + 2 * count_if(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) *
           letter_width * height;
}

}  // namespace skulk::formats
