#pragma once

// The symbols for furniture on an architect's plan.

#include <string_view>

#include "formats/picture/fixtures.hpp"

namespace skulk::formats {

/// Draws a piece as the symbol for its type, or else for the last word of its type, so that a "hospital_bed" is a bed.
/// Returns false, and draws nothing, if there is neither. `fixture` says how tall it is, which gives its colour.
bool draw_furniture_symbol(Scene& scene, std::string_view type, Fixture fixture, const Segment& extent, Side front);

}  // namespace skulk::formats
