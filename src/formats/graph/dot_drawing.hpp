#pragma once

// The attributes that Graphviz has for itself. They say how a graph is drawn, and nothing about a mission.

#include <string_view>

namespace skulk::formats {

bool is_for_drawing(std::string_view attribute);

}  // namespace skulk::formats
