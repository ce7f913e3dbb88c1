#pragma once

// Writes a scene as SVG.

#include <string>

#include "formats/picture/scene.hpp"

namespace skulk::formats {

/// The text of an SVG file that shows the scene on white.
std::string svg_of(const Scene& scene);

}  // namespace skulk::formats
