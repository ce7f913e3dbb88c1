#pragma once

// Decodes the tiles of a layer, in any of the encodings that Tiled writes.

#include <cstdint>
#include <vector>

#include "json/json.hpp"

namespace skulk::formats {

/// The most tiles that a Tiled map may have when unpacked, in all its layers together.
constexpr long long most_tiles = 40'000'000;

/// A tile's number without the bits that flip and turn it.
constexpr std::uint32_t without_flips(std::uint32_t tile) { return tile & 0x0FFFFFFFU; }

/// A map's JSON with each "data" that is a list of whole numbers as one text of them. All else stays on its line.
std::string with_tiles_as_text(std::string_view json);

/// The numbers of the tiles in `data`, which is the layer's or one of its chunks', without their flips. Throws `Error`
/// unless there are exactly `size`.
std::vector<std::uint32_t> tiles_from(const Json& layer, const Json& data, std::size_t size);

}  // namespace skulk::formats
