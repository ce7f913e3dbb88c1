#pragma once

// The rule key "layouts": the shapes and drawings that rooms, hallways and stairways are built from.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "interior/drawing.hpp"
#include "mission/mission.hpp"

namespace skulk::interior {

enum class Shape { room, recursive_room, hallway_with_rooms, stairway, hallway, wide_hallway, roundabout, drawn };
constexpr std::array<std::string_view, 7> shapes = {"room",    "recursive_room", "hallway_with_rooms", "stairway",
                                                    "hallway", "wide_hallway",   "roundabout"};

enum class Use { rooms, passages, stairs };

struct RoomLayout {
    std::string name;
    Shape shape = Shape::drawn;
    int weight = certain;
    Use use = Use::rooms;
    rules::Tags tags;               // if any, it is only for rooms that have one of them
    std::vector<Drawing> drawings;  // for the cyclic method
    std::optional<Prefab> prefab;   // for the grammar method
};

/// Reads and validates the layouts of a merged rule document, sorted by name. Their tags are added to the rule set's.
std::vector<RoomLayout> read_layouts(const Json& document, rules::RuleSet& rules);

/// A sentence for each room that has the tag of some layout, and could not be given that layout.
std::vector<std::string> explain_layouts(const Level& level, const mission::Mission& mission,
                                         const std::vector<RoomLayout>& layouts);

}  // namespace skulk::interior
