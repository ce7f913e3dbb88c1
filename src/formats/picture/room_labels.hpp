#pragma once

// The names of the rooms in an architect's plan.

#include "formats/picture/architecture.hpp"

namespace skulk::formats {

/// Writes each room's type, or else its name or id, inside its largest part. A label never lies over a wall or a
/// symbol, and is left out if not even a short form fits. Corridors, stairwells and the grounds get none.
void draw_room_names(Scene& scene, const FloorSurvey& survey, const Architecture& architecture);

}  // namespace skulk::formats
