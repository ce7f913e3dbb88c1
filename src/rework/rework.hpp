#pragma once

// Brings a level that a designer has edited up to date with its own cells, so that it is judged as it now is. The
// terrain and all that the designer has placed stay as they are.

#include <functional>
#include <string_view>

#include "level/edits.hpp"
#include "level/room_map.hpp"

namespace skulk::rework {

using Note = std::function<void(std::string_view)>;

/// Does all of the following, drops the props that walls now cover, and lights the edited floors again.
void bring_up_to_date(Level& level, const Edits& edits, const Note& note);

/// Drops rooms that have no floor left, divides those that new walls have cut up, and makes rooms of new floor. Returns
/// each cell's room by its index.
RoomMap find_rooms_again(Level& level, const Edits& edits);

/// Makes the passages those that the cells have, and gives each lock that in which it stands.
void find_passages_again(Level& level, const RoomMap& rooms);

/// Works the level's metrics out again, drops those that only generation could measure, and tells of a stale run.
void measure_again(Level& level, const Edits& edits, const Note& note);

}  // namespace skulk::rework
