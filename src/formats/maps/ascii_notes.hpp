#pragma once

// Reads the lines that follow "Legend" in skulk's own ASCII, which formats/text/level_ascii.cpp writes.

#include <span>
#include <string_view>

#include "formats/maps/marked_map.hpp"

namespace skulk::formats {

/// The lines are meant for people, who may add to them, so whatever is not understood is passed over.
AsciiNotes read_ascii_notes(std::span<const std::string_view> lines);

}  // namespace skulk::formats
