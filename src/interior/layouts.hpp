#pragma once

// The rule key "layouts": the shapes and drawings that rooms, hallways and stairways are built from.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "interior/drawing.hpp"
#include "mission/mission.hpp"

namespace skulk::interior {

/// The shapes that the cyclic method can paint, and `drawn` for a layout with rows. `shapes` has their words.
enum class Shape { room, recursive_room, hallway_with_rooms, stairway, hallway, wide_hallway, roundabout, drawn };
constexpr std::array<std::string_view, 7> shapes = {"room",    "recursive_room", "hallway_with_rooms", "stairway",
                                                    "hallway", "wide_hallway",   "roundabout"};

/// What a layout is "for": rooms without stairs, hallways, or rooms with stairs.
enum class Use { rooms, passages, stairs };

/// One entry of "layouts". If it is drawn, it has `drawings` or a `prefab`, according to the rule set's method.
struct RoomLayout {
    std::string name;
    Shape shape = Shape::drawn;
    int weight = certain;
    Use use = Use::rooms;
    rules::Tags tags;               // If there are any, it is used only where one of them is.
    std::vector<Drawing> drawings;  // For the cyclic method: the drawing in each of its turns.
    std::optional<Prefab> prefab;   // For the grammar method.
};

/// Reads and validates the layouts of a merged rule document, sorted by name. Their tags are added to the rule set's.
std::vector<RoomLayout> read_layouts(const Json& document, rules::RuleSet& rules);

/// Returns a sentence for `--explain` on each room that shares a tag with some layouts, but got none of those.
std::vector<std::string> explain_layouts(const Level& level, const mission::Mission& mission,
                                         const std::vector<RoomLayout>& layouts);

}  // namespace skulk::interior
