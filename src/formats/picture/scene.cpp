// Places one scene within another, and measures text.

#include "formats/picture/scene.hpp"

#include "base/lists.hpp"

namespace skulk::formats {

void Scene::add(Scene other, Position corner, double scale) {
    for (Shape& shape : other.shapes) {
        for (Outline& outline : shape.outlines) {
            for (Position& point : outline) point = corner + point * scale;
        }
        shape.size *= scale;
        shapes.push_back(std::move(shape));
    }
    const Position far = corner + other.size * scale;
    size = {std::max(size.x, far.x), std::max(size.y, far.y)};
}

Outline rectangle(Position corner, Position size) {
    return {corner, corner + Position{size.x, 0}, corner + size, corner + Position{0, size.y}};
}

double width_of(std::string_view text, double height) {
    // A character beyond ASCII is drawn as an escape in a PNG, and three letters for each of its bytes leave space for
    // it.
    return (count(text) + 2 * count_if(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) *
           letter_width * height;
}

}  // namespace skulk::formats
