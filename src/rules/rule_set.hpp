#pragma once

// A rule file, validated. Whatever the file keeps in an object is sorted by name here.

#include <optional>
#include <string>
#include <vector>

#include "base/json.hpp"
#include "base/metrics.hpp"
#include "rules/drawing.hpp"
#include "rules/evolution.hpp"
#include "rules/grammar.hpp"
#include "rules/pattern.hpp"
#include "rules/security.hpp"

namespace skulk::rules {

constexpr int newest_edition = 1;
constexpr int most_rooms = 20'000;
constexpr int most_floors = 100;

enum class Method { cyclic, grammar, arena };
enum class Start { line, corner, loop, two_floors };
enum class Pick { random, longest, tight };

struct Step {
    Place place;
    std::vector<int> patterns;
    std::vector<int> weights;
    bool on_stairs = false;
    bool fill = false;
    Range times{1, 1};
    bool per_floor = false;
    bool optional = false;  // skipped where it does not fit
    Pick pick = Pick::random;
    Where where;
};

struct Danger {
    std::string name;
    int weight = 0;
    std::string hazard;  // empty for cameras
    Range count;         // of hazards, at a `tile` of 3
    std::string switch_type;
    int tool = none;
};

struct Tool {
    std::string name;
    int weight = 0;
    int uses = 0;
    int ticks = 0;
};

enum class Shape { room, recursive_room, hallway_with_rooms, stairway, hallway, wide_hallway, roundabout, drawn };
constexpr std::array<std::string_view, 7> shapes = {"room",    "recursive_room", "hallway_with_rooms", "stairway",
                                                    "hallway", "wide_hallway",   "roundabout"};

enum class Use { rooms, passages, stairs };

struct RoomLayout {
    std::string name;
    Shape shape = Shape::drawn;
    int weight = certain;
    Use use = Use::rooms;
    Tags tags;                      // if any, it is only for rooms that have one of them
    std::vector<Drawing> drawings;  // for the cyclic method
    std::optional<Prefab> prefab;   // for the grammar method
};

struct Bound {
    MetricName metric;
    std::optional<double> least;
    std::optional<double> most;
    Place place;
};

struct Scale {
    int tile = 3;      // cells along a tile
    int door = 1;      // cells across a door, widened already where centring needs it
    int corridor = 1;  // cells across a corridor of the grammar method
    [[nodiscard]] int supertile() const { return tile * tiles_across; }
};

struct RuleSet {
    Origin origin;
    Method method = Method::cyclic;
    std::optional<Range> rooms;
    std::optional<Range> floors;
    int rooms_per_floor = 0;  // if set, a level has a floor for each so many rooms, within `floors`
    Start start = Start::line;
    std::vector<Step> steps;
    std::vector<Pattern> patterns;
    Grammar grammar;
    Evolution evolution;
    std::vector<Name> shared_names;
    std::vector<LockType> lock_types;
    std::vector<Danger> dangers;
    std::vector<Tool> tools;
    std::vector<RoomLayout> layouts;
    std::vector<Bound> bounds;
    int attempts = 0;  // 0: as many as the level's size allows
    Scale scale;
    std::optional<Security> security;
    TagNames tags;
    std::vector<std::string> warnings;  // about what the file holds to no effect
};

/// Validates a merged rule document.
RuleSet read_rule_set(const Json& document, Origin origin, ArenaReader read_arena);

template <class Things>
std::vector<std::string> names_of(const Things& things) {
    std::vector<std::string> names;
    names.reserve(things.size());
    for (const auto& thing : things) names.emplace_back(thing.name);
    return names;
}

}  // namespace skulk::rules
