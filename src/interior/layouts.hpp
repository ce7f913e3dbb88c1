#pragma once

// The rule key "layouts": the shapes and drawings that rooms, hallways and stairways are built from.

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "interior/drawing.hpp"
#include "interior/furniture/decor.hpp"
#include "mission/mission.hpp"

namespace skulk::interior {

/// The shapes that the cyclic method can paint, and `drawn` for a layout with rows. `shapes` has their words.
enum class Shape { room, recursive_room, hallway_with_rooms, stairway, hallway, wide_hallway, roundabout, bare, drawn };
constexpr std::array<std::string_view, 8> shapes = {"room",    "recursive_room", "hallway_with_rooms", "stairway",
                                                    "hallway", "wide_hallway",   "roundabout",         "bare"};

/// What a layout is "for": rooms without stairs, hallways, or rooms with stairs.
enum class Use { rooms, passages, stairs };

/// One entry of "layouts". If it is drawn, it has `drawings` or a `prefab`, according to the rule set's method.
struct RoomLayout {
    std::string name;
    Shape shape = Shape::drawn;
    int weight = certain;
    Use use = Use::rooms;
    rules::Tags tags;                 // If there are any, it is used only where one of them is.
    std::vector<Drawing> drawings;    // For the cyclic method: the drawing in each of its turns.
    std::optional<Prefab> prefab;     // For the grammar method.
    std::string type;                 // The room type that furnishes it, if any.
    Range area;                       // For the shape `bare`: the cells inside its walls.
    std::vector<std::string> themes;  // If there are any, it is used only in a level of one of them.
    std::vector<int> beside;          // The layouts that it likes to have next door.
    std::optional<Range> count;       // If given, so many rooms have it, whatever its weight and themes.
    std::optional<bool> turns;        // The key "turn", if given.
    Properties properties;
    Place place;
};

/// A layout is this many times as likely beside one that it likes, or that likes it.
constexpr int liking = 12;

/// Whether either of two layouts likes the other next door. The second may be `none`.
inline bool suit_each_other(const std::vector<RoomLayout>& layouts, int one, int other) {
    return other != none && (holds(layouts[one].beside, other) || holds(layouts[other].beside, one));
}

/// One choice of "theme".
struct Theme {
    int weight = certain;
    std::vector<int> layout_weights;  // For each layout, its weight in a level of this theme.
};

/// Reads "theme". Without that key there is one, which has every layout.
std::vector<Theme> read_themes(const Json& document, const std::vector<RoomLayout>& layouts, rules::Method method);

/// Chooses a level's theme. It draws nothing if there is only one.
const Theme& draw_theme(const std::vector<Theme>& themes, Random& random);

/// Draws the width and height inside the walls of a `bare` room, each within `sides`, as near to its area as they
/// allow.
Point draw_bare_size(const RoomLayout& layout, Range sides, Random& random);

/// Reads and validates the layouts of a merged rule document, sorted by name. Their tags are added to the rule set's.
std::vector<RoomLayout> read_layouts(const Json& document, const Decor& decor, rules::RuleSet& rules);

/// Gives each layout with a count its rooms, and returns for each room its layout or `none`. `fits(layout, room)` says
/// whether the room has the shape for it. A layout that finds too few rooms is left to miss its bound.
std::vector<int> place_counted_layouts(const std::vector<RoomLayout>& layouts, const mission::Mission& mission,
                                       const std::function<bool(int, int)>& fits, Random& random);

/// Whether the rules want neighbouring rooms to differ in their layouts.
bool avoids_twins(const rules::RuleSet& rules);

/// Warns of each of the designer's own layouts that has a tag which no room, or no passage, can have.
void warn_of_idle_tags(const std::vector<RoomLayout>& layouts, rules::RuleSet& rules);

struct LayoutNote {
    std::string text;
    bool is_designers_own = false;  // whether one of the layouts that the room missed is
};

/// Returns a note on each room that shares a tag with some layouts without a count, but got none of those.
std::vector<LayoutNote> explain_layouts(const Level& level, const mission::Mission& mission,
                                        const std::vector<RoomLayout>& layouts);

}  // namespace skulk::interior
