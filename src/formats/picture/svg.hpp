#pragma once

#include <string>

#include "formats/picture/scene.hpp"

namespace skulk::formats {

std::string svg_of(const Scene& scene);

}  // namespace skulk::formats
