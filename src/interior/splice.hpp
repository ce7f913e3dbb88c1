#pragma once

// Gives one room of a map the inside that it has in another map of the same mission and plan.

#include <optional>

#include "interior/furnish.hpp"

namespace skulk::interior {

/// Returns `map` with the room's cells, furniture, lamps, items and hazards from `other`, and with its spawns moved
/// onto free floor. No cell outside the room changes, nor whether it is lit. Returns nothing if the two do not go
/// together.
std::optional<Map> with_room_from(Map map, const Map& other, int room, const mission::Mission& mission, Random& random);

}  // namespace skulk::interior
