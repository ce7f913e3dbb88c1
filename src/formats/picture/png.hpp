#pragma once

// In a build with SKULK_PNG off, both of these throw.

#include <string>
#include <string_view>

#include "formats/picture/scene.hpp"

namespace skulk::formats {

std::string encode_png(const Pixels& pixels);

/// A picture of any colour type, laid on white. Its values are taken as they are stored, whatever gamma it claims.
Pixels decode_png(std::string_view bytes, const std::string& name, int longest_side);

}  // namespace skulk::formats
