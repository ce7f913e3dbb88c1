#pragma once

// What the writer and the reader of a level's ASCII agree on, so that the writer need tell only the exceptions.

#include <array>
#include <string_view>

#include "base/geometry.hpp"

namespace skulk::formats {

constexpr std::array<std::string_view, 4> side_names = {"north", "east", "south", "west"};
constexpr std::string_view beneath_heading = "Under the marks";
constexpr std::string_view size_heading = "Size with the blank rim: ";

/// The terrain that a mark is taken to stand on: a doorway for a lock, and for any other the floor or ground that is
/// nearest. `marks` holds what one floor shows, row after row.
char terrain_beneath(std::string_view marks, int width, Point at);

}  // namespace skulk::formats
