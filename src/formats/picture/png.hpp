#pragma once

// Writes and reads PNG files. In a build with SKULK_PNG off, both functions throw `Error`.

#include <string>
#include <string_view>

#include "formats/picture/scene.hpp"

namespace skulk::formats {

/// The bytes of a PNG file that holds the pixels.
std::string encode_png(const Pixels& pixels);

/// Reads a picture of any colour type and lays it on white. Its values are taken as they are stored, whatever gamma it
/// claims. Throws `Error`, with `name`, if it is damaged or has more than `longest_side` pixels along a side.
Pixels decode_png(std::string_view bytes, const std::string& name, int longest_side);

}  // namespace skulk::formats
