#pragma once

// What a rule file of the building method holds besides the keys that methods share. docs/buildings.md explains each.

#include <memory>
#include <optional>
#include <vector>

#include "building/rules/outline.hpp"
#include "building/rules/room_type.hpp"

namespace skulk::building {

constexpr int most_indoor_rooms = 2000;

enum class Fence { railing, wall, hedge, open };

/// The rule key "grounds". All sizes are in cells.
struct Grounds {
    Range margin;  // between the building and the fence, at its sides and back
    Range front;   // and before it
    Fence fence = Fence::railing;
};

/// The grounds give way to "size", but no further than this.
constexpr int least_margin = 2;
constexpr int street_depth = 2;

/// The rule key "windows", in cells.
struct Windows {
    int width = 1;
    int gap = 3;  // the least wall between two
};

struct Survey;

struct BuildingRules : rules::RuleSet {
    std::optional<Point> size;  // the most cells, with the grounds
    Range cellars;
    std::optional<Range> ways_in;
    bool escape = false;
    int loops = 0;  // for each indoor room, in thousandths
    Grounds grounds;
    Windows windows;
    std::vector<Outline> outlines;  // those that may be chosen
    interior::Decor decor;
    std::vector<RoomType> types;
    std::shared_ptr<const Survey> plan;  // the designer's own, if there is one
    Place place;                         // of "method", for a brief that fails as a whole

    /// The cells that the street, the fence and the least grounds add to a building's width and depth.
    [[nodiscard]] Point least_surroundings() const {
        const int around_one_side = least_margin + (grounds.fence == Fence::open ? 0 : 1);
        return {2 * around_one_side, 2 * around_one_side + street_depth};
    }
};

/// Validates a merged rule document of the building method. Throws `unmet`, naming the keys that clash, if its brief
/// surely cannot be met. `plan` is the map that the key of that name stands for, as `survey_plan` takes it.
BuildingRules read_rules(const Json& document, Origin origin, std::optional<Level> plan);

}  // namespace skulk::building
